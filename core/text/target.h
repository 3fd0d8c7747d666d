#pragma once

#include "sky/sky.h"
#include "text/words.h"

namespace scaliger {

/// Something in the sky that the user follows.
struct Target {
    QString name;
    SkyObject object;
};

QString bodyName(Body body);

} // namespace scaliger
