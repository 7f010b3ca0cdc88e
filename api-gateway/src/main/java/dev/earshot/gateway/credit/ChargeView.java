package dev.earshot.gateway.credit;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * What one run cost. A turn of the assistant has its answer's id and its chat's in the same places.
 *
 * @param containerId its dataset or audience dataset
 * @param quantity the posts or profiles that it stored
 */
public record ChargeView(
        String runId, String kind, String containerId, long quantity, BigDecimal credits, Instant createdAt) {}
