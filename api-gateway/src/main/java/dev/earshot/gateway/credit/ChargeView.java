package dev.earshot.gateway.credit;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * What one run cost.
 *
 * @param containerId its dataset or audience dataset
 * @param quantity the posts or profiles that it stored
 */
public record ChargeView(
        String runId, String kind, String containerId, long quantity, BigDecimal credits, Instant createdAt) {}
