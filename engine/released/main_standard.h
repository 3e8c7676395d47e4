#pragma once

#include "common.h"
#include "engine/mains/standard.h"
