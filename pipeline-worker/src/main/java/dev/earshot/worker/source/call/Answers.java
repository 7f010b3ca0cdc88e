package dev.earshot.worker.source.call;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.worker.source.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a platform's data from its errors, and both from a page that stands in front of it. */
final class Answers {
    /** Where platforms put their word for an error. */
    private static final List<String> CODES = List.of("/reason", "/error", "/error/type", "/error/errors/0/reason");

    /** The body is not quoted, since it could repeat a credential. A word with no digit in it is not one. */
    private static final Pattern WORD = Pattern.compile("[A-Za-z_-]{1,40}");

    private Answers() {}

    static JsonNode json(String platform, OutsideAnswer answer) throws Refusal {
        if (answer.status() / 100 != 2) {
            throw refusal(platform, answer);
        }
        JsonNode body = parse(answer);
        if (!body.isContainerNode()) {
            throw answer.text().stripLeading().startsWith("<") ? webPage(platform, answer) : unreadable(platform);
        }
        return body;
    }

    static Refusal refusal(String platform, OutsideAnswer answer) {
        JsonNode body = parse(answer);
        int status = answer.status();
        if (status == 403 && !body.isContainerNode()) {
            return webPage(platform, answer);
        }
        if (answer.redirect().isPresent()) {
            return Refusal.blocked("%s answered HTTP %d, a redirect in place of data, as it does to ask for a sign-in."
                    .formatted(platform, status));
        }
        String code = CODES.stream()
                .map(pointer -> body.at(pointer).textValue())
                .filter(word -> word != null && WORD.matcher(word).matches())
                .findFirst()
                .orElse("");
        return Refusal.ofStatus(
                status,
                code,
                "%s answered HTTP %d%s.".formatted(platform, status, code.isEmpty() ? "" : " (" + code + ")"));
    }

    static Refusal unreadable(String platform) {
        return Refusal.failed(platform + " sent an answer that Earshot cannot read.");
    }

    static JsonNode parse(OutsideAnswer answer) {
        try {
            return Json.MAPPER.readTree(answer.text());
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    private static Refusal webPage(String platform, OutsideAnswer answer) {
        return Refusal.blocked("%s answered HTTP %d with a web page in place of data: it is blocking this server."
                .formatted(platform, answer.status()));
    }
}
