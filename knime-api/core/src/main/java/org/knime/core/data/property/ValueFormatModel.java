package org.knime.core.data.property;

import org.knime.core.data.DataValue;

public interface ValueFormatModel {
  String getHTML(DataValue value);

  default String getPlaintext(DataValue value) {
    throw new UnsupportedOperationException();
  }
}
