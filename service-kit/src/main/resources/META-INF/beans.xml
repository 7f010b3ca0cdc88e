<!-- Makes Quarkus index this jar. Each service leaves out what it does not use with quarkus.arc.exclude-types. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated"/>
