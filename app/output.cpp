#include "app/output.h"

#include "app/system.h"
#include "engine/text/message.h"

#include <QFile>

namespace gradeline {

void printOut(std::string_view text) {
    if (!writeTo(stdout, text))
        throw Error::file(Text::tr("The output could not be written. The disk may be full."));
}

void printError(const QString& line) {
    writeTo(stderr, ("gradeline: " + line + '\n').toStdString());
}

bool outputIsFile() {
    QFile output;
    return output.open(stdout, QIODevice::WriteOnly) && !output.isSequential() && output.size() == 0;
}

} // namespace gradeline
