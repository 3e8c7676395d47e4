#pragma once

#include "engine/shared/comparison.h"
#include "engine/shared/fields.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"
#include "engine/shared/water.h"
