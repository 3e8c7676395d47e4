#pragma once

#include "engine/model/allowance.h"

#include <QFutureWatcher>

#include <functional>

namespace gradeline {

/// Does work that may hold a long simulation, without keeping the user waiting. New work cancels the old, whose answer
/// is then never delivered.
class Worker {
public:
    Worker() = default;
    ~Worker() { cancel(); }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// Runs the work with a small allowance and returns its answer. If the allowance runs out, the work is run again on
    /// another thread, and the callback later gets the full answer on this thread. The work must own all that it uses.
    template <class Work, class Callback>
    auto run(Work work, Callback onFullAnswer) {
        cancel();
        Allowance quick{.work = quickWorkLimit};
        auto answer = work(quick);

        if (quick.ranOut) {
            start([work = std::move(work), onFullAnswer](Allowance& unlimited) -> Delivery {
                return [onFullAnswer, full = work(unlimited)] { onFullAnswer(full); };
            });
        }
        return answer;
    }

    void cancel();
    [[nodiscard]] bool isBusy() const { return m_watcher != nullptr; }

private:
    using Delivery = std::function<void()>;

    static constexpr double quickWorkLimit = 8e6; ///< This much work takes about 2 ms.

    void start(std::function<Delivery(Allowance&)> work);

    QFutureWatcher<Delivery>* m_watcher = nullptr;
};

} // namespace gradeline
