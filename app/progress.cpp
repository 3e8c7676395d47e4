#include "app/progress.h"

#include "app/call.h"
#include "app/output.h"
#include "engine/model/keys.h"

#include <QElapsedTimer>

#include <cmath>
#include <csignal>

namespace gradeline {
namespace {

volatile std::sig_atomic_t interrupted = 0; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables): for a signal.

} // namespace

Progress terminalProgress(const Formatter& formatter) {
    constexpr qint64 pauseMilliseconds = 2000;

    QElapsedTimer sinceLastReport;
    sinceLastReport.start();
    std::signal(SIGINT, [](int) { interrupted = 1; });

    return [formatter, sinceLastReport](double share) mutable {
        if (sinceLastReport.hasExpired(pauseMilliseconds) && sinceLastReport.restart() > 0)
            printError(
                formatter(Message(Text::tr("%1 % done. Ctrl+C cancels."), {key::number(std::floor(100.0 * share))})));
        return interrupted == 0;
    };
}

} // namespace gradeline
