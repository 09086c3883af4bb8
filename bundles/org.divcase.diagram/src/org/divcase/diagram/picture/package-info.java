/** What all pictures share: fonts, colours, layers and files. Java 2D, with no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.diagram.picture;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
