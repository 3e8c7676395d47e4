#pragma once

#include "engine/model/allowance.h"

#include <QFutureWatcher>

#include <functional>

namespace gradeline {

/// Does work that may hold a long simulation, without keeping the user waiting. New work cancels the old, whose answer
/// is then never handed over.
class Worker {
public:
    Worker() = default;
    ~Worker() { cancel(); }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// Gives what the work makes of a small allowance. If that runs out, the work is done again on another thread, and
    /// its full answer is taken later on this one. The work must own all that it uses.
    template <class Work, class Take>
    auto run(Work work, Take takeLater) {
        cancel();
        Allowance quick{.work = quickWork};
        auto answer = work(quick);
        if (quick.ranOut)
            start([work = std::move(work), takeLater](Allowance& all) -> Handover {
                return [takeLater, full = work(all)] { takeLater(full); };
            });
        return answer;
    }

    void cancel();
    [[nodiscard]] bool isBusy() const { return m_watcher != nullptr; }

private:
    using Handover = std::function<void()>;

    static constexpr double quickWork = 8e6; ///< About 2 ms

    void start(std::function<Handover(Allowance&)> work);

    QFutureWatcher<Handover>* m_watcher = nullptr;
};

} // namespace gradeline
