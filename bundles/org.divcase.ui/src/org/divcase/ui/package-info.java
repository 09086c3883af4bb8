/**
 * What the editor, the wizards and the product share: the perspective, icons and workspace files.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
