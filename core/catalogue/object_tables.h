#pragma once

#include "sky/sky.h"

#include <QStringList>
#include <optional>

namespace scaliger {

/// What the tables of resources/objects say about a designation.
struct ObjectRow {
    QString sameAs; ///< The designation under which the object is kept. If it is empty, `place` is set.
    FixedStar place;
    bool isDisputed = false; ///< The catalogues disagree on its place, so it serves only a target that was stored.
};

/// Looks up a designation in its standard spelling, such as "NGC 7000", "C14", "β Per", "RR Lyr" or "HD 189733". The
/// tables are searched in place.
std::optional<ObjectRow> objectRow(const QString& designation);

/// Returns up to `count` designations that start with `prefix`, in alphabetical order. HD and HIP numbers are not
/// all among them.
QStringList designationsStartingWith(const QString& prefix, qsizetype count);

} // namespace scaliger
