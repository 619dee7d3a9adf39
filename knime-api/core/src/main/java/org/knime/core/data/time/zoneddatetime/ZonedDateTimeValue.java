package org.knime.core.data.time.zoneddatetime;

import org.knime.core.data.DataValue;

public interface ZonedDateTimeValue extends DataValue {}
