/** The study editor: its frame of pages, and its links to the standard views. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.divcase.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
