#pragma once

#include "engine/mains/solver.h"
#include "main_standard.h"
