/** The info:eu-repo vocabularies, the guidelines' crosswalks, ISO 639-3 and media types. */
@NullMarked
package org.driversdk.vocab;

import org.jspecify.annotations.NullMarked;
