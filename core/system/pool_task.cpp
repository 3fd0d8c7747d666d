#include "system/pool_task.h"

#include <atomic>

namespace scaliger {
namespace {

/// Qt orders the hand-over of a task by locks that ThreadSanitizer cannot see, so this counter orders it again.
std::atomic<unsigned> tasksHandedOver;

/// Qt could take the function itself, but only from a program built with the same standard library.
struct PoolTask : QRunnable {
    explicit PoolTask(const std::function<void()>& function) : work{function} {}
    void run() override {
        static_cast<void>(tasksHandedOver.load());
        work();
    }
    std::packaged_task<void()> work;
};

} // namespace

std::future<void> startOnPool(QThreadPool& pool, const std::function<void()>& function) {
    auto* task = new PoolTask{function};
    std::future<void> done = task->work.get_future();
    ++tasksHandedOver;
    pool.start(task);
    return done;
}

} // namespace scaliger
