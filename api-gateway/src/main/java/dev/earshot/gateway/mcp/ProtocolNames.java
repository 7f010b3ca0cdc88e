package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Keeps Earshot's snake_case from the MCP library's own records, which share the mapper. */
@Singleton
class ProtocolNames implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.setAnnotationIntrospector(AnnotationIntrospector.pair(
                new CamelCaseForMcp(), mapper.getSerializationConfig().getAnnotationIntrospector()));
    }

    private static final class CamelCaseForMcp extends NopAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public @Nullable Object findNamingStrategy(AnnotatedClass type) {
            return type.getName().startsWith(ToolResponse.class.getPackageName())
                    ? PropertyNamingStrategies.LOWER_CAMEL_CASE
                    : null;
        }
    }
}
