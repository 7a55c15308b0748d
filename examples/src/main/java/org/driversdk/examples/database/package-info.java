/** A repository on SQLite or PostgreSQL, served from a servlet container. */
@NullMarked
package org.driversdk.examples.database;

import org.jspecify.annotations.NullMarked;
