#pragma once

#include <QThreadPool>

#include <functional>
#include <future>

namespace scaliger {

/// Runs the function on one of the pool's threads. The future gives any exception that it throws.
std::future<void> startOnPool(QThreadPool& pool, const std::function<void()>& function);

} // namespace scaliger
