#pragma once

namespace scaliger {

/// Lays a red filter over every window of the program, menus, tooltips and dialogs included, so that not even an
/// icon or an emoji has green or blue in it. The brightness runs from 0 to 1.
void setRedLight(bool on, double brightness = 1);

} // namespace scaliger
