#include "engine/model/allowance.h"

#include "engine/text/message.h"

namespace gradeline {

void Allowance::spend(double amount) {
    work -= amount;
    if (!ranOut)
        ranOut = work < 0.0 || (cancelled && cancelled());

    if (ranOut)
        throw Error::unfinished(stillSimulating);
}

} // namespace gradeline
