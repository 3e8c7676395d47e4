#include "ui/document/worker.h"

#include <QPromise>
#include <QThread>
#include <QThreadPool>

namespace gradeline {

void Worker::start(std::function<Handover(Allowance&)> work) {
    const auto promise = std::make_shared<QPromise<Handover>>();
    m_watcher = new QFutureWatcher<Handover>;
    QObject::connect(m_watcher, &QFutureWatcherBase::finished, m_watcher, [this] {
        const QFuture<Handover> future = m_watcher->future();
        std::exchange(m_watcher, nullptr)->deleteLater();
        future.result()(); // It throws what the work threw
    });
    m_watcher->setFuture(promise->future());
    promise->start();
    QThreadPool::globalInstance()->start([promise, work = std::move(work)] {
        QThread::msleep(20); // The quick answer is painted first, so the full one never holds up a keystroke
        Allowance all{.cancelled = [&promise] { return promise->isCanceled(); }};
        try {
            promise->addResult(work(all));
        } catch (...) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
}

void Worker::cancel() {
    if (auto* watcher = std::exchange(m_watcher, nullptr)) {
        QObject::disconnect(watcher, &QFutureWatcherBase::finished, watcher, nullptr);
        watcher->cancel();
        watcher->deleteLater();
    }
}

} // namespace gradeline
