package dev.earshot.kit.outside;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;

/**
 * Looks up the hosts that users name. A connection goes to the very addresses that were checked, so a name that resolves
 * differently the second time gains nothing.
 */
final class PublicHosts extends SystemDefaultDnsResolver {
    private final AddressGuard guard;

    static final class PrivateHost extends UnknownHostException {
        private static final long serialVersionUID = 1;
    }

    PublicHosts(AddressGuard guard) {
        this.guard = guard;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses = super.resolve(host);
        if (!guard.allowsUsers(host, addresses)) {
            throw new PrivateHost();
        }
        return addresses;
    }
}
