"""Tries the Windows build under Wine, as its users would. Run it as ./run windows test."""
import json
import math
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

SOURCE = Path(__file__).resolve().parents[2]
# Every Windows 10 has these.
SYSTEM_LIBRARIES = set(
    "advapi32 authz comctl32 comdlg32 d3d9 d3d11 dwmapi dwrite dxgi d2d1 gdi32 imm32 kernel32 mpr msvcrt netapi32 "
    "ole32 oleaut32 setupapi shcore shell32 shlwapi user32 userenv uxtheme version winmm winspool ws2_32 wtsapi32 "
    "api-ms-win-core-synch-l1-2-0 api-ms-win-core-winrt-l1-1-0 api-ms-win-core-winrt-string-l1-1-0 "
    "api-ms-win-shcore-scaling-l1-1-1".split()
)
MAIN = (
    "calc shevelev --size 200 --pump 0л/с:70м;35л/с:52м;50л/с:35м --static-head 40m --pressure-rating 10bar "
    "--profile 0m:-2m;1200m:10m;1500m:30m --vessel-air 0.2m3 --closure-time 90s --valve linear-flow"
).split()


def require(holds: object, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


def output(*command: Any, status: int = 0, folder: Path | None = None) -> bytes:
    done = subprocess.run(command, capture_output=True, cwd=folder, timeout=300, check=False)
    if done.returncode != status:
        sys.exit(f"FAILED: {command} ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
    return done.stdout


def eventually(holds: Callable[[], object]) -> bool:
    end = time.monotonic() + 60
    while not holds() and time.monotonic() < end:
        time.sleep(0.2)
    return bool(holds())


def start_wine(work: Path) -> None:
    """A new Windows with none of this machine's fonts, so that a letter that the program lacks is missed."""
    (work / "temp").mkdir(parents=True)
    (work / "fonts.conf").write_text("<fontconfig/>")
    os.environ.update(WINEPREFIX=str(work / "wine"), WINEDEBUG="-all")
    os.environ.update(WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=")
    os.environ.update(LC_ALL="C.UTF-8", FONTCONFIG_FILE=str(work / "fonts.conf"))
    (work / "wine").mkdir()
    subprocess.run(["wineserver", "--persistent=120"], check=True)
    subprocess.run(["wine", "wineboot", "--init"], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    for name in ("TMP", "TEMP"):  # The tests hand their files to tools of this machine, which know only drive Z:
        output("wine", "reg", "add", r"HKCU\Environment", "/f", "/v", name, "/d", f"Z:{work}/temp".replace("/", "\\"))


def check_programs(build: Path) -> None:
    for name, subsystem in (("gradeline.exe", "Windows GUI"), ("gradeline.com", "Windows CUI")):
        header = output("x86_64-w64-mingw32-objdump", "-p", build / name).decode(errors="replace")
        imports = {library.lower().rpartition(".")[0] for library in re.findall(r"DLL Name: (\S+)", header)}
        foreign = ", ".join(imports - SYSTEM_LIBRARIES)
        require(imports and not foreign, f"{name} needs only Windows {foreign}")
        program = (build / name).read_bytes()
        marks = (b"PerMonitorV2", "FileVersion".encode("utf-16-le"))
        require(subsystem in header and all(mark in program for mark in marks), f"{name}: {subsystem}, resources")


def check_books(build: Path, work: Path) -> None:
    """All figures, if they lie beside the checkout. The suite has a sample of them."""
    shared = SOURCE.parent / "shared"
    if not (shared / "tools/check").exists():
        return
    program = work / "gradeline"
    program.write_text(f'#!/bin/sh\nexec wine "{build}/gradeline.com" "$@"\n')
    program.chmod(0o755)
    files = [*shared.glob("reference/*.csv"), *shared.glob("cases/*.tsv"), shared / "targets/main.tsv"]
    compared = subprocess.run([shared / "tools/check", "--program", program, *files])
    require(compared.returncode == 0, "the books' figures")


def are_alike(one: Any, other: Any) -> bool:
    """The two systems' functions such as pow differ in the last bit."""
    if isinstance(one, dict):
        return one.keys() == other.keys() and all(are_alike(one[key], other[key]) for key in one)
    if isinstance(one, list):
        return len(one) == len(other) and all(map(are_alike, one, other))
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9) if isinstance(one, float) else bool(one == other)


def results(*command: Any) -> list[Any]:
    return [json.loads(line) for line in output(*command, "--json").splitlines()]


def check_projects(program: Path, linux: Path, folder: Path) -> None:
    windows, street = ("wine", program), SOURCE / "tests/data/version-2-line.gradeline"
    for number, (saver, opener) in enumerate(((windows, (linux,)), ((linux,), windows))):
        project = folder / f"Tuyến ống {number}.gradeline"
        saved = results(*saver, *MAIN, "--name", "Водовод", "--save", project)
        opened = results(*opener, "sheet", project)
        require(opened[0].pop("name") == "Водовод" and are_alike(saved, opened), f"{project.name} crosses over")
    require(are_alike(results(*windows, "sheet", street), results(linux, "sheet", street)), "a line is alike on both")


def check_commands(program: Path, folder: Path) -> None:
    sewer = ["wine", program, "calc", "korsis", "--flow", "25л/с", "--slope", "4.5‰"]
    pdf = folder / "Bảng tính.pdf"
    require("КОРСИС" in output(*sewer, "--lang", "ru").decode(), "Russian arguments and output")
    output(*sewer, "--lang", "vi", "--units", "us", "--pdf", pdf)
    text, fonts = output("pdftotext", pdf, "-").decode(), output("pdffonts", pdf).decode().splitlines()[2:]
    require("Lưu lượng" in text and "⁻⁵" in text and all("DejaVu" in font for font in fonts), "a sheet and its fonts")
    pipes = "name,size,slope [‰],flow [l/s]\nУлица,500,4,118\n".encode()
    (folder / "list.csv").write_bytes(pipes)
    listed = output("wine", program, "batch", folder / "list.csv", "--method", "a110")
    require("Улица" in listed.decode() and listed.count(b"\n") == 2 and b"\r\r" not in listed, "a list's line ends")
    shell = "gradeline batch list.csv --method a110 >> list.csv"  # The shell has to take gradeline.com
    os.environ["WINEPATH"] = f"Z:{program.parent}"
    output("wine", "cmd", "/c", shell, status=2, folder=folder)
    require((folder / "list.csv").read_bytes() == pipes, "no output into the list itself")
    output("wine", program, "table", "--preset", "korsis", "--output", folder / "Таблица.xlsx")
    require(zipfile.ZipFile(folder / "Таблица.xlsx").testzip() is None, "a workbook")


def check_window(project: Path) -> None:
    """As a double click opens it. Wine does not look among a user's own file types, so the command is read here."""
    def registered(key: str) -> str:
        answer = output("wine", "reg", "query", rf"HKCU\Software\Classes\{key}", "/ve").decode()
        return answer.split("REG_SZ")[1].strip()

    def windows() -> list[bytes]:
        search = ["xdotool", "search", "--onlyvisible", "--name", project.stem]
        return subprocess.run(search, capture_output=True).stdout.split()

    command = re.findall('"(.*?)"', registered(registered(".gradeline") + r"\shell\open\command"))
    subprocess.Popen(["wine", *(word.replace("%1", f"Z:{project}".replace("/", "\\")) for word in command)])
    require(eventually(windows), "the file type's command opens the project in the window")
    output("wine", "taskkill", "/im", "gradeline.exe")  # It asks the window to close
    require(eventually(lambda: not windows()), "the window closes")


def check_installer(build: Path, linux: Path, work: Path) -> None:
    version = output(linux, "--version").decode().split()[1]
    setup, portable = (build / f"gradeline-{version}-{ending}" for ending in ("setup.exe", "portable.zip"))
    require(setup.stat().st_size < 25e6, f"the installer has {setup.stat().st_size / 1e6:.1f} MB")
    require(b'level="asInvoker"' in setup.read_bytes(), "it asks for no administrator")
    output("wine", setup, "/S")
    user = next(path for path in (work / "wine/drive_c/users").iterdir() if path.name != "Public")
    home, link = user / "AppData/Local/Programs/Gradeline", "**/Start Menu/Programs/Gradeline.lnk"
    installed = {path.relative_to(home).as_posix() for path in home.rglob("*") if path.is_file()}
    zipped = {name.partition("/")[2] for name in zipfile.ZipFile(portable).namelist() if not name.endswith("/")}
    require({"LICENSE.txt", "licences/qt6-base.txt"} <= installed and list(user.glob(link)), "licences and Start menu")
    require(installed - {"uninstall.exe"} == zipped, "the zip holds the same")

    folder = work / "Мои проекты 2026"
    folder.mkdir()
    check_commands(home / "gradeline.com", folder)
    check_projects(home / "gradeline.com", linux, folder)
    check_window(shutil.copy(folder / "Tuyến ống 1.gradeline", folder / "Новая улица.gradeline"))

    kept = [user / "AppData/Roaming/gradeline/gradeline.ini", home / "mine.gradeline"]
    kept[1].write_text("{}")
    output("wine", home / "uninstall.exe", "/S")
    require(eventually(lambda: list(home.iterdir()) == kept[1:] and not list(user.glob(link))), "it uninstalls")
    require(all(path.exists() for path in kept), "the user's settings and files stay")
    output("wine", "reg", "query", r"HKCU\Software\Classes\.gradeline", status=1)


def main() -> None:
    build, linux = Path(sys.argv[1]), Path(sys.argv[2])
    work = build / "trial"
    shutil.rmtree(work, ignore_errors=True)
    check_programs(build)
    try:
        start_wine(work)
        suite = ["ctest", "--test-dir", str(build), "--output-on-failure", "--no-tests=error", "--parallel", "2"]
        require(subprocess.run(suite + sys.argv[3:]).returncode == 0, "the tests")
        check_books(build, work)
        check_installer(build, linux, work)
    finally:
        subprocess.run(["wineserver", "--kill"], check=False)  # That of this prefix alone


if __name__ == "__main__":
    main()
