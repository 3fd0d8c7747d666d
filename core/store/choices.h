#pragma once

// The settings that have a few named values. store/settings.h gives the names under which they are stored.

namespace scaliger {

enum class ThemeKind { Dark, Light, Red };
/// The two ways of drawing the sky.
enum class FaceKind { Dome, Astrolabe };
/// The zone in which the window shows and reads times.
enum class ZoneChoice { Site, Utc, Computer };

} // namespace scaliger
