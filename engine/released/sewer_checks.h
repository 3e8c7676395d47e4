#pragma once

#include "engine/sewers/checks.h"
#include "sewer_standard.h"
