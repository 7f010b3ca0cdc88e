package dev.earshot.kit.outside;

import java.net.URI;
import java.util.regex.Pattern;

/** Decides from an address alone, before any name is looked up, whether it may be called. */
record AddressGuard(boolean offline) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|\\[::1]|127(\\." + OCTET + "){3}", Pattern.CASE_INSENSITIVE);

    boolean allows(URI address) {
        return !offline || LOOPBACK.matcher(address.getHost()).matches();
    }
}
