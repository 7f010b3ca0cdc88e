package dev.earshot.gateway;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class Gateway {
    private Gateway() {}

    public static void main(String... args) {
        // Quarkus would refuse a malformed URL with an empty answer. The gate makes the same check, in the envelope.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(args);
    }
}
