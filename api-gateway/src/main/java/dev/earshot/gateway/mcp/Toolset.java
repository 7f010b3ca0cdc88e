package dev.earshot.gateway.mcp;

import java.util.List;

/** Some tools of the server at {@code /mcp/}. A bean of this type is all that it takes to add more. */
interface Toolset {
    List<Tool> tools();
}
