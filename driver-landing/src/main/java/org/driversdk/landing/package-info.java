/**
 * Tags and links for a work's own page. Start with {@link org.driversdk.landing.ScholarTags} and
 * {@link org.driversdk.landing.Signposting}.
 */
@NullMarked
package org.driversdk.landing;

import org.jspecify.annotations.NullMarked;
