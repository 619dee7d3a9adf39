package org.knime.core.data.time.localdatetime;

import org.knime.core.data.DataValue;

public interface LocalDateTimeValue extends DataValue {}
