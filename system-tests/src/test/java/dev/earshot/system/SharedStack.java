package dev.earshot.system;

import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Every system test that is not among {@link OwnStacks}. */
@Suite
@SelectPackages("dev.earshot.system")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags(OwnStacks.TAG)
final class SharedStack {}
