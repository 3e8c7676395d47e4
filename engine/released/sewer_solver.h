#pragma once

#include "engine/sewers/solver.h"
#include "sewer_standard.h"
