#include "ui/document/worker.h"

#include <QPromise>
#include <QThread>
#include <QThreadPool>

namespace gradeline {

void Worker::start(std::function<Delivery(Allowance&)> work) {
    const auto promise = std::make_shared<QPromise<Delivery>>();
    m_watcher = new QFutureWatcher<Delivery>;
    QObject::connect(m_watcher, &QFutureWatcherBase::finished, m_watcher, [this] {
        const QFuture<Delivery> future = m_watcher->future();
        m_watcher->deleteLater();
        m_watcher = nullptr;

        // If the work threw an exception, result() throws it again.
        const Delivery sendPrintout = future.result();
        sendPrintout();
    });
    m_watcher->setFuture(promise->future());

    promise->start();
    QThreadPool::globalInstance()->start([promise, work = std::move(work)] {
        // The quick answer is painted first, so the full one never holds up a keystroke.
        QThread::msleep(20);

        Allowance unlimited{.cancelled = [&promise] { return promise->isCanceled(); }};
        try {
            promise->addResult(work(unlimited));
        } catch (...) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
}

void Worker::cancel() {
    if (!m_watcher)
        return;

    QObject::disconnect(m_watcher, &QFutureWatcherBase::finished, m_watcher, nullptr);
    m_watcher->cancel();
    m_watcher->deleteLater();
    m_watcher = nullptr;
}

} // namespace gradeline
