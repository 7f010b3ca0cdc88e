package dev.earshot.launcher.up;

import java.util.ArrayList;
import java.util.List;

/** Every copy of every service, and its addresses. */
record Topology(List<Copy> copies) {
    /**
     * One process of a service.
     *
     * @param internal where its health is read and other services call it; only the gateway has a separate port for it
     */
    record Copy(String name, Service service, Address http, Address internal) {}

    static Topology plan(Address gateway, int workers, Ports ports) {
        List<Copy> copies = new ArrayList<>();
        for (Service service : Service.values()) {
            for (int n = 1; n <= (service == Service.WORKER ? workers : 1); n++) {
                Address internal = ports.next();
                String name = n == 1 ? service.toString() : service + "-" + n;
                copies.add(new Copy(name, service, service == Service.GATEWAY ? gateway : internal, internal));
            }
        }
        return new Topology(List.copyOf(copies));
    }

    Address gateway() {
        return of(Service.GATEWAY).get(0).http();
    }

    /** The internal addresses of a service's copies, separated by commas. */
    String urls(Service service) {
        return String.join(
                ",", of(service).stream().map(copy -> copy.internal().url()).toList());
    }

    private List<Copy> of(Service service) {
        return copies.stream().filter(copy -> copy.service() == service).toList();
    }
}
