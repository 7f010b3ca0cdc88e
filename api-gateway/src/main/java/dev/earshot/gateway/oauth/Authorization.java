package dev.earshot.gateway.oauth;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A client's request for a user's leave, once it is known where the answer may be sent. */
record Authorization(Client client, RedirectUri redirect, Form form) {
    private static final List<String> CARRIED =
            List.of("response_type", "client_id", "redirect_uri", "state", "code_challenge", "code_challenge_method");

    static Authorization of(Client client, Form form) {
        return new Authorization(client, client.redirectFor(form.find("redirect_uri")), form);
    }

    /** Checks the rest of the request, and gives its PKCE challenge. */
    String challenge(PublicAddress address) {
        if (!form.get("response_type").equals("code")) {
            throw new OAuthError("unsupported_response_type", "response_type must be code.");
        }
        form.requireResourcesOf(address);
        return Pkce.challengeIn(form);
    }

    /** What the page's form sends back. It is checked again then. */
    Map<String, String> carried() {
        Map<String, String> fields = new LinkedHashMap<>();
        CARRIED.forEach(name -> form.find(name).ifPresent(value -> fields.put(name, value)));
        return fields;
    }

    String answer(Map<String, String> outcome, PublicAddress address) {
        Map<String, String> parameters = new TreeMap<>(outcome);
        form.find("state").ifPresent(state -> parameters.put("state", state));
        parameters.put("iss", address.issuer());
        return redirect.with(parameters);
    }
}
