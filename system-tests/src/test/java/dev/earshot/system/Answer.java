package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import io.restassured.response.Response;

/** An HTTP answer, with the assertions that every answer of its kind must meet. */
record Answer(Response response) {
    int status() {
        return response.statusCode();
    }

    JsonNode body() {
        return Json.read(response.asString(), JsonNode.class);
    }

    JsonNode data(int expectedStatus) {
        assertThat(status()).as(response.asString()).isEqualTo(expectedStatus);
        assertThat(body().path("status").asText()).isEqualTo("success");
        return body().path("data");
    }

    JsonNode data() {
        return data(200);
    }

    /** Gives the error's detail. */
    JsonNode refused(int expectedStatus, String code) {
        assertThat(status()).as(response.asString()).isEqualTo(expectedStatus);
        assertThat(body().path("error_code").asText()).isEqualTo(code);
        assertThat(body().path("status").asText()).isEqualTo(expectedStatus < 500 ? "client_error" : "server_error");
        assertThat(body().path("transient").booleanValue()).isEqualTo(expectedStatus == 429 || expectedStatus >= 500);
        return body().path("detail");
    }

    void invalidAt(String place) {
        assertThat(refused(422, "unprocessable_entity").path("errors").fieldNames())
                .toIterable()
                .containsExactly(place);
    }
}
