#pragma once

namespace scaliger {

/// Three soft notes, through the system's sound player; its beep where it has none.
void playChime();

} // namespace scaliger
