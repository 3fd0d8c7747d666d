#pragma once

#include <QWidget>
#include <functional>

namespace scaliger {

/// Gives everything in `window` the fonts, margins, gaps and fixed sizes that it would have if it were built at
/// `newZoom`. `switchZoom` is called once the old sizes have been read, and before the widgets lay themselves out.
void rescaleContents(QWidget& window, double oldZoom, double newZoom, const std::function<void()>& switchZoom);

} // namespace scaliger
