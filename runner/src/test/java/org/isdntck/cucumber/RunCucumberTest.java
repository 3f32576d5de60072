package org.isdntck.cucumber;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/**
 * The files of features/ as they stand, against the reference or the adapter that a system property
 * names.
 */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories({"../features/e164", "../features/e172", "../features/q85"})
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = "org.isdntck.steps")
@ConfigurationParameter(key = Constants.PLUGIN_PUBLISH_QUIET_PROPERTY_NAME, value = "true")
class RunCucumberTest {}
