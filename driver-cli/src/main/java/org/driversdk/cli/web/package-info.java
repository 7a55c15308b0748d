/** The web server of driver serve, with its page for people and its answer for monitors. */
@NullMarked
package org.driversdk.cli.web;

import org.jspecify.annotations.NullMarked;
