package dev.earshot.contracts.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.earshot.contracts.post.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = SearchQuery.Prompt.class, name = "prompt"),
    @JsonSubTypes.Type(value = SearchQuery.Urls.class, name = "url")
})
public sealed interface SearchQuery {
    record Prompt(List<Source> sources, String searchQuery) implements SearchQuery {}

    record Urls(List<SourceUrl> sourceUrls) implements SearchQuery {}

    /** An address as the user gave it, with optional words to search for within it. */
    record SourceUrl(Source source, String url, @Nullable String text) {}
}
