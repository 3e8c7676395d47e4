#pragma once

#include "engine/sewers/report.h"
#include "sewer_standard.h"
