#pragma once

#include "notation/time_reader.h"
#include "quantities/quantities.h"

namespace scaliger {

/// Parses comma-separated quantity keys. A parent key, such as julian_period, selects all the keys under it.
Checked<std::vector<const Quantity*>> readQuantityKeys(const QString& text);

/// Returns whether the user can choose an instant by typing a value of this quantity.
bool isEditable(const Quantity& quantity);

/// Returns the instant at which an editable quantity has the typed value. If the quantity repeats, as sidereal time
/// does, it is the instant nearest to `near`. A date without a time keeps the time of day of `near`.
Checked<Times> readQuantity(const Quantity& quantity, const QString& text, const Moment& near,
                            ReadingHabits habits = {});

/// Explains how a typed time was interpreted: "Read as a Julian day: Wednesday 8 December 1993, …".
QString howItWasRead(const ReadTime& read, Calendar calendar);

} // namespace scaliger
