package dev.earshot.launcher.process;

import java.util.List;
import java.util.Map;

/**
 * Something to keep running.
 *
 * @param command visible to every user of the machine, so never the place for a secret
 * @param environment all of it: nothing else is inherited
 */
public record Program(String name, Role role, List<String> command, Map<String, String> environment) {}
