#pragma once

namespace scaliger {

/// Tells screen readers what the painted widgets are. Qt alone calls them empty fillers, which a screen reader skips.
void describeWidgetsToScreenReaders();

} // namespace scaliger
