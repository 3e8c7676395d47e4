<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi_VN">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>Không ghi được kết quả. Có thể đĩa đã đầy.</translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation>Hãy nêu tên tệp cần đọc. Xem gradeline --help.</translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation>Đã xong %1 %. Nhấn Ctrl+C để hủy.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Đã hủy.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n dòng không có kết quả.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation>Không dùng được “%1” ở đây. Hãy chọn một trong: %2.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>Văn bản dài quá %1 ký tự.</translation>
    </message>
    <message>
        <source>This option is not known, or has no value. See gradeline --help.</source>
        <translation>Tùy chọn này không tồn tại hoặc thiếu giá trị. Xem gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” was not expected here. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation>Thừa từ “%1”. Giá trị có dấu cách phải đặt trong ngoặc kép, ví dụ &quot;118 l/s&quot;.</translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation>Mục này được cho hai lần.</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Hãy nhập giá trị.</translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation>Lệnh này không có tùy chọn đó. Xem gradeline --help.</translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation>TỆP</translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation>PHƯƠNG_PHÁP</translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation>TRƯỜNG</translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation>GIÁ_TRỊ</translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation>VĂN_BẢN</translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation>Mở cửa sổ, kèm dự án nếu có nêu tên</translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation>Tính một ống; đại lượng bỏ trống là đại lượng cần tìm</translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation>Tính một danh sách ống, mỗi dòng một ống</translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation>Tính mọi ống của dự án</translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation>Lập bảng tra; giá trị có thể là danh sách 1;2;5 hoặc khoảng 1..10..1</translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation>Liệt kê các phương pháp cùng trường, đơn vị và giá trị mặc định</translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation>Ghi mỗi bài tính thành một đối tượng JSON, theo đơn vị SI</translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, line, sheet)</source>
        <translation>Xuất bảng tính toán thủy lực (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc, line)</source>
        <translation>Lưu bài tính thành dự án (calc, line)</translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation>Thêm khung nhìn, như compare hoặc long-section (calc)</translation>
    </message>
    <message>
        <source>The method for rows that do not give one (batch, line)</source>
        <translation>Phương pháp cho các dòng không ghi phương pháp (batch, line)</translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation>Ghi ra tệp; với bảng tra là .csv, .xlsx hoặc .pdf (batch, table)</translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation>Các kết quả hiện trong bảng tra (table)</translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation>Bố cục theo một trong các sách (table)</translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation>Bảng mã của tệp CSV, khi không xác định được</translation>
    </message>
    <message>
        <source>The language</source>
        <translation>Ngôn ngữ</translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation>Dấu thập phân trong văn bản, bảng tính và bảng tra</translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation>Đơn vị của kết quả</translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation>Khổ giấy</translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation>Hiện trợ giúp này hoặc số phiên bản</translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation>Gradeline chọn cỡ và kiểm tra một đoạn cống hoặc một đường ống cấp nước.</translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation>Phương pháp: %1</translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation>Mẫu có sẵn: %1</translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation>Giá trị có thứ nguyên phải kèm đơn vị, và dấu chấm luôn là dấu thập phân:</translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation>Mã thoát: 0 đã tính xong, kể cả khi kiểm tra không đạt; 1 vô nghiệm, có dòng lỗi hoặc lỗi tệp; 2 dữ liệu nhập sai.</translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation>Cửa sổ chỉ mở mỗi lần một dự án.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation>Không có màn hình nên không mở được cửa sổ. Dưới đây là bài tính ở dạng văn bản; xem gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See gradeline --help.</source>
        <translation>“%1” không phải là lệnh hay tệp. Xem gradeline --help.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Mặc định: %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Hiển thị</translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation>Số liệu đầu vào và hằng số</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Kết quả</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Kiểm tra</translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation>Tên tệp phải có đuôi .csv, .xlsx hoặc .pdf.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation>Dòng %1 có hơn %2 cột.</translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation>Không có trường này. Có phải ý bạn là %1?</translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation>Không thấy dòng tiêu đề trong %1 dòng đầu. Dòng này ghi tên một trường ở mỗi cột, ví dụ: cỡ ống, độ dốc [‰], lưu lượng [l/s].</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation>Cột %1 chứa “%2” nhưng không có tiêu đề. Có thể dấu phẩy thập phân đã tách đôi một số.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Dòng %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation>Dòng %1, cột %2 (%3): %4</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation>Đây không phải tệp văn bản. Hãy lưu ở dạng “CSV UTF-8”.</translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation>Dòng %1, ký tự %2 có thể đọc là “%3” hoặc “%4”. Hãy chọn bảng mã hoặc lưu tệp ở dạng “CSV UTF-8”.</translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation>Tệp dùng UTF-8, nhưng dòng %1 thì không. Hãy sửa dòng đó hoặc chọn bảng mã.</translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation>Windows-1252 (Tây Âu)</translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation>Windows-1251 (chữ Kirin)</translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation>Windows-1258 (tiếng Việt)</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Đây là một thư mục.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Thư mục chứa tệp không tồn tại.</translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation>Không có quyền truy cập.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Đĩa đã đầy.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Đây không phải tệp thông thường.</translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation>Không ghi được %1. %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Không có tệp này.</translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation>Không đọc được %1. %2</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Tệp lớn hơn %1 MB.</translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation>Bê tông (FBS)</translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation>Bê tông hình trứng (FBS)</translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation>KORSIS</translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation>ADS, hệ mét</translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation>ADS, hệ inch</translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation>Thép nối ren (GOST 3262)</translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation>Thép hàn (GOST 10704)</translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation>Gang (GOST 9583)</translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation>Nhựa (MRTU 6-05-917)</translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation>Thủy tinh (GOST 8894)</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Gang dẻo</translation>
    </message>
    <message>
        <source>Nominal diameters</source>
        <translation>Đường kính quy ước</translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation>Có hơn %1 mục.</translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation>Dãy này gồm các ống có dạng mặt cắt khác.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation>Khác</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Bê tông</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Nhựa</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Thép</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Gang</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Thủy tinh</translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation>Đường kính quy ước, mm</translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation>Đường kính ngoài, mm</translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation>Đường kính quy ước, inch</translation>
    </message>
    <message>
        <source>An input is missing. Add %1, or both %2 and %3.</source>
        <translation>Chưa đủ số liệu. Hãy thêm %1, hoặc cả %2 và %3.</translation>
    </message>
    <message>
        <source>The wall is too thick for this outer diameter.</source>
        <translation>Thành ống quá dày, không còn lòng ống.</translation>
    </message>
    <message>
        <source>The internal diameter must be less than the outer diameter.</source>
        <translation>Đường kính trong phải nhỏ hơn đường kính ngoài.</translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation>Hãy đặt cho loại ống một tên không quá %1 ký tự.</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation>“%1” là tên một loại ống có sẵn. Hãy chọn tên khác.</translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation>Hãy cho ít nhất một cỡ ống.</translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the internal diameter of another size.</source>
        <translation>Cỡ %1 trùng số hiệu hoặc đường kính trong với một cỡ khác.</translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation>FBS: cỡ ống khi chảy đầy</translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation>FBS: độ dốc</translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation>FBS: khả năng vận chuyển của cống hình trứng</translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation>FBS: tổn thất áp lực</translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation>FBS: độ sâu theo lưu lượng</translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation>FBS: lưu lượng theo độ sâu, cống hình trứng</translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation>FBS: đặc trưng mặt cắt</translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation>KORSIS, ví dụ 1: cỡ ống cho 25 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation>KORSIS, ví dụ 2: cỡ ống cho 160 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation>KORSIS, ví dụ 3: lưu lượng theo độ đầy</translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation>Manning: lưu lượng theo độ sâu</translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation>Manning: độ sâu theo lưu lượng</translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation>Manning: ống hệ inch, đầy một nửa</translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation>Ayadi: bài toán thực tế</translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation>Shevelev, ví dụ 1: thép nối ren</translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation>Shevelev, ví dụ 2: thép hàn</translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation>Shevelev, ví dụ 2: đường kính kinh tế</translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation>Shevelev, ví dụ 3: gang mới</translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation>Shevelev, ví dụ 4: gang dẻo</translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation>Shevelev, ví dụ 5: nhựa</translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation>Shevelev, ví dụ 5: đường kính kinh tế</translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation>Shevelev, ví dụ 6: thủy tinh</translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation>Vì sao lưu lượng lớn nhất khi ống chưa đầy</translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation>Vì sao cống hình trứng vẫn sạch khi lưu lượng nhỏ</translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation>Các khu sức cản trên biểu đồ Moody</translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation>Điều gì xảy ra khi Fr = 1</translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation>Mục này bị thiếu, không xác định hoặc sai kiểu.</translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation>Dự án bị hỏng tại %1. %2</translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation>Tính toán %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Dự án</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Người tính</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Người kiểm tra</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Ngày</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Lần sửa đổi</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation>Tệp lồng sâu quá %1 cấp.</translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation>Dự án bị cắt cụt hoặc hỏng ở gần dòng %1.</translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation>Đây không phải dự án Gradeline.</translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation>Tệp được lưu bằng bản Gradeline mới hơn, định dạng phiên bản %1. Hãy cập nhật chương trình để mở.</translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation>không đạt kiểm tra</translation>
    </message>
    <message>
        <source>economic range</source>
        <translation>khoảng kinh tế</translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation>ngoài phạm vi công thức</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>không có kết quả</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Phương pháp</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Đoạn ống</translation>
    </message>
    <message>
        <source>These columns are not inputs, and are only copied to the output: %1</source>
        <translation>Các cột sau không phải là trường, chỉ được chép lại: %1</translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation>Tệp không có cột “method”. Hãy thêm cột này hoặc dùng --method.</translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation>Không tạo được sổ làm việc trong thư mục tệp tạm. Có thể đĩa đó đã đầy.</translation>
    </message>
    <message>
        <source>The comma in “%1” could separate a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation>Dấu phẩy trong “%1” có thể là dấu ngăn danh sách hoặc dấu thập phân. Hãy dùng dấu chấm phẩy cho danh sách và dấu chấm cho số thập phân.</translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation>Không có loại ống với dạng mặt cắt này. Hãy dùng %1.</translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation>“%1” không phải là khoảng có dạng TỪ..ĐẾN..BƯỚC.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation>Bảng sẽ có hơn %1 ô hoặc %2 cột.</translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation>FBS: ống chảy đầy</translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation>FBS: chảy không đầy, theo độ sâu</translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation>FBS: chảy không đầy, theo lưu lượng</translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation>KORSIS: một cỡ, theo độ đầy và độ dốc</translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation>ADS: lưu lượng theo cỡ ống và độ dốc</translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation>Ayadi: i theo vận tốc và cỡ ống</translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation>Shevelev: vận tốc và 1000i</translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation>Gang dẻo: i theo lưu lượng và cỡ ống</translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation>Hãy cho ít nhất một trường một danh sách hoặc một khoảng, ví dụ --slope 1..10..1‰.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation>“%1” không rõ nghĩa: có thể là %2 hoặc %3. Hãy bỏ dấu phân cách hàng nghìn, hoặc thêm hay bớt chữ số thập phân.</translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation>“%1” là số quá lớn hoặc quá nhỏ.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” không phải là số.</translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation>“%1” cần có đơn vị, một trong: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation>“%1” không phải là một điểm lưu lượng và cột áp, như 50 l/s: 35 m.</translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation>“%1” không phải là phụ tùng kèm số lượng, như gate-valve:2.</translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation>Trường này chỉ nhận số, không kèm “%1”.</translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation>“%1” không phải đơn vị của trường này. Hãy dùng một trong: %2.</translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation>Phương pháp %1 không có trường này.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Hệ mét</translation>
    </message>
    <message>
        <source>US customary</source>
        <translation>Hệ đo lường Mỹ</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation>Chảy có áp</translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation>đầy %1 %</translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation>lệch %1 % so với Colebrook</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>%n điều kiện không đạt</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation>%1: %2 (%3).</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>Từ %1 đến %2.</translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation>%1. Lấy theo tài liệu thứ cấp.</translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation>Các phương trình vô nghiệm với những giá trị này. Hãy kiểm tra đơn vị.</translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation>Cống tự chảy</translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation>Ống áp lực</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Cửa vào</translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation>Cửa ra</translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation>Van cổng</translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation>Van một chiều lá lật</translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation>Van cầu</translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation>Van góc</translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation>Cút 90°, bán kính nhỏ</translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation>Cút 90°, bán kính vừa</translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation>Cút 90°, bán kính lớn</translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation>Cút 45°</translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation>Tê, dòng đi thẳng</translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation>Tê, dòng rẽ nhánh</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Dạng mặt cắt</translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation>Loại ống</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Cỡ ống</translation>
    </message>
    <message>
        <source>Internal diameter</source>
        <translation>Đường kính trong</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Đường kính ngoài</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Chiều dày thành ống</translation>
    </message>
    <message>
        <source>Section height</source>
        <translation>Chiều cao mặt cắt</translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation>d_yc</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Chiều dài</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Vật liệu</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Cần tìm</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Nhiệt độ</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Độ nhớt động học</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Khối lượng riêng</translation>
    </message>
    <message>
        <source>Gravitational acceleration</source>
        <translation>Gia tốc trọng trường</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Lưu lượng</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vận tốc</translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation>Diện tích mặt cắt ướt</translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation>ω</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Số Reynolds</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Hệ số sức cản theo chiều dài</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation>Độ dốc thủy lực</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Tổn thất áp lực</translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation>h_w</translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation>Các hệ số tổn thất cục bộ</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Độ nhám</translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation>k</translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation>Hệ số nhám n</translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation>Hệ số Strickler K</translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation>Hệ số Hazen-Williams C</translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation>Độ nhám cho Colebrook</translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation>Sai lệch so với Colebrook</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Vận tốc lớn nhất</translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation>Khoảng cách từ đầu ống</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Độ dốc</translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation>i</translation>
    </message>
    <message>
        <source>Upstream invert level</source>
        <translation>Cao độ đáy đầu cống</translation>
    </message>
    <message>
        <source>Downstream invert level</source>
        <translation>Cao độ đáy cuối cống</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>Độ đầy</translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation>Độ đầy nghiệm trên</translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation>Độ sâu dòng chảy</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Tỷ số lưu lượng</translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation>Q/Q_đ</translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation>Tỷ số vận tốc</translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation>v/v_đ</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Tỷ số diện tích</translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation>ω/ω_đ</translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation>Tỷ số chu vi</translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation>χ/χ_đ</translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation>Tỷ số bán kính</translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation>R/R_đ</translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation>Tỷ số bề rộng</translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation>Lưu lượng chảy đầy</translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation>Q_đ</translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation>Vận tốc chảy đầy</translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation>v_đ</translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation>Diện tích chảy đầy</translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation>ω_đ</translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation>Bán kính thủy lực chảy đầy</translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation>R_đ</translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation>Chu vi ướt</translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation>χ</translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation>Bán kính thủy lực</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Bề rộng mặt thoáng</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Số Froude</translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation>Độ sâu phân giới</translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation>h_k</translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation>Năng lượng đơn vị mặt cắt</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Ứng suất tiếp trên thành ống</translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation>Lưu lượng mùa khô</translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation>Độ đầy mùa khô</translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation>Vận tốc mùa khô</translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation>Ứng suất tiếp mùa khô</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Cửa xả</translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation>Độ sâu cuối cống</translation>
    </message>
    <message>
        <source>Supercritical inflow depth</source>
        <translation>Độ sâu dòng xiết chảy vào</translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation>Độ sâu đầu cống</translation>
    </message>
    <message>
        <source>Distance to the hydraulic jump</source>
        <translation>Khoảng cách đến nước nhảy</translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation>Hệ thống thoát nước</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Quy định thiết kế</translation>
    </message>
    <message>
        <source>Maximum flow ratio</source>
        <translation>Tỷ số lưu lượng lớn nhất</translation>
    </message>
    <message>
        <source>Maximum fill ratio</source>
        <translation>Độ đầy lớn nhất</translation>
    </message>
    <message>
        <source>Minimum fill ratio</source>
        <translation>Độ đầy nhỏ nhất</translation>
    </message>
    <message>
        <source>Minimum velocity</source>
        <translation>Vận tốc nhỏ nhất</translation>
    </message>
    <message>
        <source>Minimum velocity at h/d = 1/5</source>
        <translation>Vận tốc nhỏ nhất khi h/d = 1/5</translation>
    </message>
    <message>
        <source>Minimum slope</source>
        <translation>Độ dốc nhỏ nhất</translation>
    </message>
    <message>
        <source>Maximum slope</source>
        <translation>Độ dốc lớn nhất</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Cỡ ống nhỏ nhất</translation>
    </message>
    <message>
        <source>Minimum shear stress</source>
        <translation>Ứng suất tiếp nhỏ nhất</translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation>Phụ tùng</translation>
    </message>
    <message>
        <source>Sum of all loss coefficients</source>
        <translation>Tổng hệ số tổn thất cục bộ</translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation>Tổn thất cục bộ</translation>
    </message>
    <message>
        <source>Static head</source>
        <translation>Chiều cao hình học</translation>
    </message>
    <message>
        <source>Total head</source>
        <translation>Cột áp toàn phần</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Tổn thất áp suất</translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation>Công suất thủy lực</translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation>Công suất trên trục</translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation>Hệ số hiệu chỉnh vận tốc</translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation>Sức cản đơn vị</translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation>Đường đặc tính bơm</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>Hiệu suất bơm</translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation>Khoảng cách đến điểm cao</translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation>Chiều cao của điểm cao nhất</translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation>Cột áp tại điểm cao</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>Thời gian đóng van</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Mô đun đàn hồi</translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation>Chiều dày thành ống tính nước va</translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation>Áp suất danh nghĩa</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>Vận tốc truyền sóng</translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation>Áp suất lớn nhất</translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation>Nhân tố kinh tế</translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation>ϑ</translation>
    </message>
    <message>
        <source>Energy price per kWh</source>
        <translation>Giá một kWh</translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation>Hệ số không điều hòa năng lượng</translation>
    </message>
    <message>
        <source>Payback period in years</source>
        <translation>Số năm hoàn vốn</translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation>Hệ số giá thành ống</translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation>Lưu lượng kinh tế giới hạn</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>Đây không phải là số hữu hạn.</translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation>Phương pháp này chỉ có công thức cho: %1.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>Giá trị phải lớn hơn 0.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>Giá trị không được âm.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Giá trị không được nhỏ hơn %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Giá trị không được lớn hơn %1.</translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation>Có lưu lượng hoặc cột áp của bơm bị âm hoặc quá lớn.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Chỉ cho %1 hoặc %2, không cho cả hai.</translation>
    </message>
    <message>
        <source>Leave this empty, because it is the unknown.</source>
        <translation>Hãy bỏ trống: đây là đại lượng cần tìm.</translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation>Trường này không nhận giá trị kiểu này.</translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation>Loại cống</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Giếng thăm</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Đường kính thủy lực</translation>
    </message>
    <message>
        <source>Friction slope</source>
        <translation>Độ dốc ma sát</translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation>A 110 không cho độ nhám của cống thu gom trên DN 1000 có giếng thăm tiêu chuẩn. Hãy chọn giếng đúc liền ống hoặc giếng đặc biệt.</translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation>A 110 không dùng độ nhám dưới %1.</translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation>Các bảng trong sách chỉ lập đến %1.</translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation>Công thức dùng cho dòng chảy rối, nhưng số Reynolds chỉ là %1.</translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation>ATV-DVWK-A 110</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Đức</translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation>Ống chảy đầy tính theo Prandtl-Colebrook, ống chảy không đầy tính theo Franke. Các bảng trong sách lập từ 0,4 đến 100 ‰ và dừng ở 12 m/s.</translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized internal diameters, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation>Độ nhám vận hành đã kể đến thành ống, mối nối, ống nhánh, sai lệch lắp đặt và giếng thăm. Nó chưa kể đến đường kính trong bị hụt, công trình hợp dòng, cũng như cửa vào, cửa ra và chỗ ngoặt của cống tiết lưu và điuke. Để tính riêng từng tổn thất, hãy nhập độ nhám thành ống từ 0,1 mm trở lên, cùng các hệ số tổn thất cục bộ và chiều dài.</translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation>Lưu lượng lớn hơn lưu lượng chảy đầy được coi là chảy có áp. Các giới hạn về khả năng vận chuyển (90 %) và lắng cặn (Macke) lấy theo tài liệu thứ cấp.</translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation>Độ nhám vận hành, hoặc độ nhám thành ống khi tính riêng từng tổn thất.</translation>
    </message>
    <message>
        <source>Collector</source>
        <translation>Cống thu gom</translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation>Cống chuyển tải</translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation>Cống xây hoặc đổ tại chỗ</translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation>Cống tiết lưu, điuke hoặc lót lại</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation>Tiêu chuẩn</translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation>Đúc liền ống</translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation>Đặc biệt</translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation>Khi tính riêng từng tổn thất: tổng trên cả đoạn ống; khi đó cần có chiều dài.</translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation>Cần cho giá trị này cùng với %1.</translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation>Sức cản theo đường kính quy ước</translation>
    </message>
    <message>
        <source>Diameter correction</source>
        <translation>Hệ số hiệu chỉnh đường kính</translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation>Độ dốc thủy lực chưa kể δ₁</translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation>Dòng chảy ở khu bình phương sức cản.</translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation>Ayadi</translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation>Algérie và thông lệ Pháp</translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are converted by similarity.</source>
        <translation>Các công thức tường minh cho ống đẩy của bơm, i = r·Q²·δ₁·E, với độ nhám 0,1; 1 hoặc 2 mm. Công thức được lập cho nước ở 0 °C, từ 0,4 đến 2,4 m/s và từ 80 đến 1000 mm; nước ở điều kiện khác được tính theo luật tương tự.</translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation>Với 0,1 mm, phụ lục của bài báo in r·Q²·E, không có δ₁; trị số đó hiện ở đây là độ dốc thủy lực chưa kể δ₁. Từ 700 mm, phụ lục vẫn dùng công thức vận tốc thấp khi trên 1 m/s, còn Gradeline thì không.</translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation>Bài báo cho rằng sai lệch so với Colebrook không quá 1 %. Ngay trong phạm vi áp dụng, kết quả thấp hơn tới 5,4 % và cao hơn tới 2 %; thấp hơn là thiên về không an toàn. Sai lệch được ghi kèm mọi kết quả.</translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation>Hệ số sức cản khi Re = 4000</translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation>Với số Reynolds %1, dòng chảy ở vùng quá độ giữa chảy tầng và chảy rối, nên tổn thất không chắc chắn.</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>Colebrook-White</translation>
    </message>
    <message>
        <source>international</source>
        <translation>quốc tế</translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation>Công thức Darcy-Weisbach với hệ số sức cản Colebrook-White, giải chính xác, dùng hằng số 3,71. Dòng chảy là chảy tầng khi số Reynolds đến 2000 và chảy rối từ 4000; ở giữa, hệ số được nội suy.</translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation>Các bảng Pont-à-Mousson cho ống gang dẻo lấy đường kính quy ước làm đường kính trong, với độ nhám 0,03 hoặc 0,1 mm. Trị số thiết kế cho ống tráng xi măng là 0,1 mm.</translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation>gang dẻo, ống mới</translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation>gang dẻo, trị số thiết kế</translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation>Loại ống “%1” không có cỡ %2. Cỡ gần nhất là %3.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Hình tròn</translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation>Hình trứng 2:3</translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation>Hình vòm 2:1,5</translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation>Theo loại ống và cỡ ống</translation>
    </message>
    <message>
        <source>The internal diameter, or the width of an egg or mouth section.</source>
        <translation>Đường kính trong, hoặc bề rộng của mặt cắt hình trứng hay hình vòm.</translation>
    </message>
    <message>
        <source>By internal diameter</source>
        <translation>Theo đường kính trong</translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation>Theo đường kính ngoài và chiều dày</translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation>nước ở 10 °C</translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation>nước thải ở 20 °C</translation>
    </message>
    <message>
        <source>If this is empty, the value of the method’s tables is used.</source>
        <translation>Nếu để trống, lấy trị số đã dùng để lập các bảng của phương pháp.</translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. If this is empty, a value for the material is used.</source>
        <translation>Chỉ dùng để tính sai lệch so với Colebrook. Nếu để trống, lấy theo vật liệu.</translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation>Trị số như 75 có lẽ là hệ số Strickler K, tức là 1/n.</translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation>Hãy cho cả %1 và %2.</translation>
    </message>
    <message>
        <source>The roughness is half the internal diameter or more. It was probably meant in millimetres.</source>
        <translation>Độ nhám bằng hoặc lớn hơn nửa đường kính trong. Có lẽ đơn vị phải là milimét.</translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation>Ống nhẵn nhất cũng không tải được lưu lượng này. Hãy kiểm tra số đo và đơn vị.</translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation>Ống nhám nhất cũng tải được nhiều hơn lưu lượng này. Hãy kiểm tra số đo và đơn vị.</translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation>Công thức được lập cho khoảng từ %1 đến %2, nhưng ở đây dùng với %3.</translation>
    </message>
    <message>
        <source>A velocity of %1 is very unusual in a pipe. Check the units of the inputs.</source>
        <translation>Vận tốc %1 hiếm gặp trong đường ống. Hãy kiểm tra đơn vị của số liệu.</translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation>Tìm bằng tính lặp; các bước dưới đây kiểm tra lại kết quả.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Nước</translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation>Quy định và giới hạn</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Tùy chọn của phương pháp</translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation>Theo loại ống</translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation>Trọng số chi phí điện năng</translation>
    </message>
    <message>
        <source>Internal diameter of the next size</source>
        <translation>Đường kính trong của cỡ kế tiếp</translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation>Lưu lượng giới hạn khi hệ số bằng 1</translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation>Để tìm đường kính kinh tế, ống phải thuộc một loại ống.</translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation>Sách chỉ cho lưu lượng giới hạn của các loại ống thép hàn, gang và nhựa. Với loại ống này, hãy nhập chi phí riêng.</translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation>Theo Bảng 9 (Nguyễn Thị Hồng, 2001).</translation>
    </message>
    <message>
        <source>The hydraulic grade line is %1 below the high point. Air will collect there, and the water column may separate.</source>
        <translation>Đường đo áp thấp hơn điểm cao nhất một khoảng %1. Khí sẽ tụ ở đó và cột nước có thể bị đứt.</translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation>Áp suất khi có nước va</translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation>Áp suất khi không có nước va</translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation>Hãy chọn %1.</translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation>Hãy chọn ống lớn hơn.</translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation>Sách không cho lưu lượng kinh tế giới hạn của cỡ ống này.</translation>
    </message>
    <message>
        <source>There is no unknown left. Remove %1 or %2, or solve for the roughness.</source>
        <translation>Không còn gì để tìm. Hãy bỏ trống %1 hoặc %2, hoặc chọn tìm độ nhám.</translation>
    </message>
    <message>
        <source>An input is missing. Add %1 or %2.</source>
        <translation>Chưa đủ số liệu. Hãy thêm %1 hoặc %2.</translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation>Không có lưu lượng nào gây tổn thất như vậy trong ống này. Hãy kiểm tra đơn vị.</translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation>Công thức gián đoạn tại đây: lưu lượng gần nhất cho %1 thay vì %2.</translation>
    </message>
    <message>
        <source>The pump cannot lift the water: its shut-off head is %1, and the static head is %2.</source>
        <translation>Bơm không đưa được nước lên: cột áp khi lưu lượng bằng 0 là %1, còn chiều cao hình học là %2.</translation>
    </message>
    <message>
        <source>The pump curve does not cross the system curve. Add points at higher flows.</source>
        <translation>Đường đặc tính bơm không cắt đường đặc tính ống. Hãy thêm các điểm có lưu lượng lớn hơn.</translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump curve.</source>
        <translation>Điểm làm việc nằm ngoài các điểm đã cho của đường đặc tính bơm.</translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation>Phương pháp chỉ có công thức cho một vài độ nhám: độ nhám gần nhất cho %1 thay vì %2.</translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation>Dòng chảy tầng nên tổn thất không phụ thuộc độ nhám.</translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation>Để chọn cỡ ống, hãy cho ít nhất một trong %1, %2 và %3.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Raise the limits, or choose another series.</source>
        <translation>Không có cỡ nào đủ lớn: ngay cả %1 cũng không thỏa mãn các giới hạn. Hãy nới giới hạn hoặc chọn loại ống khác.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>giới hạn tự đặt</translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation>Đường kính kinh tế</translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation>lưu lượng giới hạn của Shevelev</translation>
    </message>
    <message>
        <source>user-defined costs</source>
        <translation>chi phí tự nhập</translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation>Chọn cỡ ống và kinh tế</translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation>Tổng tổn thất dọc đường và cục bộ.</translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation>vùng sâu, vùng xa và hải đảo</translation>
    </message>
    <message>
        <source>average</source>
        <translation>trung bình</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>đồng bằng</translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation>Hệ số b trong giá thành một mét ống, b₀ + b·d^α, cùng đơn vị tiền với giá điện. α bằng 1,4 với thép, 1,6 với gang và 1,95 với nhựa.</translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation>Theo chi phí tự nhập</translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation>Cộng thêm vào các hệ số của phụ tùng.</translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation>Độ cao của mực nước cuối ống so với mực nước đầu ống.</translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation>Theo nhân tố kinh tế</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>thép</translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation>gang dẻo</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>gang</translation>
    </message>
    <message>
        <source>If this is empty, the material of the pipe series is used.</source>
        <translation>Nếu để trống, lấy theo loại ống.</translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation>Điểm làm việc của bơm</translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation>Cột áp của bơm</translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation>Vận tốc quy đổi theo nước trong sách</translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation>Theo phương pháp</translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation>SP 32.13330 (Nga)</translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation>TCVN 7957 (Việt Nam)</translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation>Hướng dẫn năm 1977 (Pháp)</translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation>Ten States Standards (Mỹ)</translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation>Lực kéo cặn (Mỹ Latinh)</translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured.</source>
        <translation>Khi độ đầy trên %1, nước có thể choán kín ống và không bảo đảm dòng chảy ổn định.</translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full.</source>
        <translation>Lưu lượng này có thể chảy ở hai độ đầy, %1 và %2, và nước có thể choán kín ống.</translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation>Dòng chảy gần trạng thái phân giới (số Froude %1) nên mặt nước sẽ gợn sóng và không ổn định.</translation>
    </message>
    <message>
        <source>The flow is fast enough to entrain air, and will run deeper than calculated.</source>
        <translation>Dòng chảy đủ nhanh để cuốn khí, nên độ sâu sẽ lớn hơn tính toán.</translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation>Cống bị quá tải: chỉ tải được lưu lượng này khi chảy có áp, với độ dốc thủy lực %1.</translation>
    </message>
    <message>
        <source>A supercritical inflow must be shallower than the critical depth, %1.</source>
        <translation>Dòng xiết chảy vào phải nông hơn độ sâu phân giới, %1.</translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation>Nước nhảy hình thành cách đầu cống %1.</translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation>Nước dâng đến đỉnh cống, nên một phần hoặc cả đoạn cống chảy có áp.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation>Hãy đặt ống với độ dốc %1 trở xuống.</translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation>Hãy chọn %1, hoặc đặt ống với độ dốc %2 trở lên.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation>Hãy đặt ống với độ dốc %1 trở lên.</translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation>Khi độ dốc trên 1:5, chiều dài trên mặt bằng ngắn hơn ống quá 2 %. Hãy dùng chiều dài dọc theo ống.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Khả năng vận chuyển</translation>
    </message>
    <message>
        <source>Minimum velocity half full</source>
        <translation>Vận tốc nhỏ nhất khi đầy một nửa</translation>
    </message>
    <message>
        <source>Self-cleansing shear stress</source>
        <translation>Không lắng cặn</translation>
    </message>
    <message>
        <source>A user-defined limit. If this is empty, the design rules apply.</source>
        <translation>Giới hạn tự đặt. Nếu để trống, lấy theo quy định thiết kế.</translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation>Cuối cống phải thấp hơn đầu cống, với độ chênh nhỏ hơn chiều dài.</translation>
    </message>
    <message>
        <source>The flow depth cannot be more than the height of the pipe, %1.</source>
        <translation>Độ sâu nước không thể vượt chiều cao ống là %1.</translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation>Ống quá thoải và quá nhỏ để có dòng chảy rối, nên không áp dụng được công thức.</translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation>Không có độ dốc nào đủ cho lưu lượng này. Hãy chọn ống lớn hơn hoặc độ đầy lớn hơn.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series.</source>
        <translation>Không có cỡ nào đủ lớn: ngay cả %1 cũng không thỏa mãn các giới hạn. Hãy tăng độ dốc hoặc chọn loại ống khác.</translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation>Không có loại ống với dạng mặt cắt này, nên bề rộng được làm tròn lên theo bước 50 mm.</translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation>Dọc đoạn ống</translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation>Độ dốc đáy cống, tính bằng ‰, % hoặc dạng 1:250.</translation>
    </message>
    <message>
        <source>The flow depth divided by the height of the section, from 0 to 1.</source>
        <translation>Tỷ số giữa độ sâu và chiều cao mặt cắt, từ 0 đến 1.</translation>
    </message>
    <message>
        <source>The flow divided by the full-bore flow.</source>
        <translation>Tỷ số giữa lưu lượng và lưu lượng chảy đầy.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Nước mưa</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Thoát nước chung</translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation>Không xét</translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation>Xả tự do</translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation>Mực nước tính từ đáy ở cuối cống. Có thể cao hơn đỉnh cống.</translation>
    </message>
    <message>
        <source>If this flow is given, it is checked for self-cleansing, and the design flow for capacity.</source>
        <translation>Nếu nhập, lưu lượng này phải đủ để cống tự làm sạch, còn cống phải tải được lưu lượng chính.</translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation>Chỉ dùng khi dòng vào chảy xiết, như sau đoạn cống dốc hoặc cửa van.</translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation>lưu lượng lớn nhất của mặt cắt</translation>
    </message>
    <message>
        <source>Half the central angle, in radians</source>
        <translation>Nửa góc ở tâm, tính bằng rađian</translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation>Bán kính thủy lực mùa khô</translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation>Diện tích mặt cắt ướt mùa khô</translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation>Tìm bằng tính lặp với cùng các công thức.</translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation>Theo mặt cắt ở độ đầy đó.</translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation>Độ dốc thủy lực mà công thức chảy đầy cho vận tốc này.</translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation>Bằng cách tích phân phương trình dòng chảy không đều biến đổi chậm dọc đoạn ống.</translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation>nhựa hoặc thép mới (140 đến 150)</translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation>gang mới (130 đến 140)</translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation>bê tông hoặc tráng xi măng (120 đến 140), thép mạ kẽm</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>sành</translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation>gang sau 20 năm</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>Hazen-Williams</translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation>Mỹ và Mỹ Latinh</translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation>Công thức thực nghiệm cho nước lạnh trong ống cỡ thông dụng. Công thức không xét độ nhớt, nên nhiệt độ chỉ ảnh hưởng đến phần so sánh với Colebrook.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Vị trí</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation>Hệ số xét độ đầy</translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation>Công thức được lập cho ống tròn.</translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation>Nội suy tuyến tính giữa 1; 1,07; 1,13; 1,19; 1,24 và 1,25 ứng với độ đầy từ 0,3 đến 0,8.</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Nga</translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation>Yu. V. Voronov và E. A. Pugachev, các bảng tính toán thủy lực ống KORSIS, Tập đoàn Polyplastic</translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation>Dùng cho cống polyetylen gân sóng: công thức Blasius cho ống trơn thủy lực, kèm hệ số tăng theo độ đầy. Cỡ ống là đường kính ngoài, và các giới hạn lấy theo cỡ đó.</translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation>Phần thuyết minh của sách ghi độ nhớt 1,03 mm²/s (20 °C), nhưng các bảng thấp hơn 3,5 % và khớp với 1,31 mm²/s. Gradeline theo các bảng, cũng là thiên về an toàn; trị số kia có trong mục Nước. Ở độ đầy 0,1, các bảng còn thấp thêm 1 % vì làm tròn xuống bán kính thủy lực.</translation>
    </message>
    <message>
        <source>In a street</source>
        <translation>Ngoài đường phố</translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation>Trong tiểu khu</translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation>Các bảng KORSIS</translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the minimum size at its minimum slope, whatever the velocity.</source>
        <translation>Dưới %1, sách coi là đoạn cống không tính toán: lấy cỡ ống nhỏ nhất với độ dốc nhỏ nhất, không xét vận tốc.</translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation>Lechapt-Calmon</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Pháp</translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C. For other water they are converted by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation>Các hàm lũy thừa xấp xỉ Colebrook cho tám độ nhám, từ 0,4 đến 2 m/s và nước ở 10 °C; nước ở điều kiện khác được tính theo luật tương tự. Kết quả thấp hơn Colebrook tới 9 %, tức là thiên về không an toàn.</translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation>Số mũ của bán kính</translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation>n thay đổi theo độ đầy</translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation>Mô đun lưu lượng</translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation>n ở độ đầy này</translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation>Polyetylen, lòng trơn (N-12)</translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation>Polyetylen, gân sóng</translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation>Sành</translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation>Gang hoặc thép</translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation>Kim loại lượn sóng, sóng vòng</translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation>Kim loại lượn sóng, lót đáy</translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation>Kim loại lượn sóng, lót toàn bộ</translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation>Kim loại lượn sóng, sóng xoắn</translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation>Kim loại gân xoắn</translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation>Tài liệu không cho n của vật liệu này ở cỡ ống này, nên lấy n của cỡ lớn nhất.</translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation>Trị số n của ống sóng xoắn chỉ đúng khi dòng xoắn phát triển hoàn toàn. Khi chảy không đầy, ống nhám hơn.</translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation>Cống thoát nước mưa thường được thiết kế với vận tốc từ %1 đến %2.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>Manning</translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation>Tây Ban Nha và châu Mỹ</translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation>Công thức Manning, chính xác trong cả hai hệ đơn vị. Hãy chọn vật liệu (n có thể thay đổi theo cỡ ống), hoặc nhập n hay hệ số Strickler K. Đường cong Camp, theo xấp xỉ của Enfinger và Schutzbach (2020), cho phép n thay đổi theo độ đầy.</translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation>Các bảng của tài liệu làm tròn số mũ 2/3 thành 0,67 nên sai lệch tới 1,3 %. Gradeline dùng 2/3; đặt số mũ 0,67 trong phần tùy chọn để được các trị số hệ mét như bản in.</translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation>Ở Pháp thường lấy 70, nhiều nhất là 90.</translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation>Trị số như 0,013 có lẽ là hệ số nhám Manning n, tức là 1/K.</translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation>như trong bảng in</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Không</translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation>Có, theo Camp</translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation>Tài liệu ADS 2.109</translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation>Số mũ của bán kính khi chảy đầy</translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation>Pavlovsky</translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation>Nga và Việt Nam</translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation>Công thức N. N. Pavlovsky, như trong các bảng tính cống thoát nước của A. A. và N. A. Lukinykh</translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation>Công thức Chézy với hệ số tính theo Pavlovsky, có số mũ phụ thuộc độ nhám và bán kính thủy lực. Các bảng Lukinykh lấy n = 0,014. Chọn SP 32.13330 hoặc TCVN 7957 trong mục quy định để kiểm tra độ đầy và vận tốc.</translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation>Hãy nêu một phương pháp: %1.</translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation>Hệ số hiệu chỉnh do ăn mòn, bám cặn</translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation>Tổn thất áp lực đơn vị 1000i</translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation>Hệ số sức cản chưa kể lão hóa</translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation>Thép hoặc gang cũ</translation>
    </message>
    <message>
        <source>New steel</source>
        <translation>Thép mới</translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation>Gang mới</translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation>Xi măng amiăng hoặc tráng polyme</translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation>Bê tông rung ép hoặc vữa phun</translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation>Bê tông ly tâm hoặc vữa ly tâm</translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation>Shevelev</translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation>Việt Nam và Nga</translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation>Các công thức Shevelev cho đường ống cấp nước, theo vật liệu, cũng được viết như trong sách: h = S₀·δ₁·L·Q². Các bảng lập cho khoảng 0,2 đến 3 m/s. Đường kính trong của các loại ống kim loại dưới DN 300 đã trừ 1 mm do đóng cặn; hệ số lão hóa dùng cho ống đóng cặn nặng.</translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation>Với ống kim loại cũ, độ dốc thủy lực giảm 0,3 % tại 1,2 m/s, nơi đổi công thức. Nếu hai lưu lượng có cùng tổn thất, Gradeline cho lưu lượng nhỏ hơn. Với ống nhựa, công thức 26 của sách thừa dấu căn, và công thức 34 lặp lại mẫu số; Gradeline theo các bảng.</translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation>Đường kính kinh tế là cỡ nhỏ nhất mà lưu lượng giới hạn chưa bị vượt. Hãy cho nhân tố kinh tế, hoặc chi phí riêng và hiệu suất bơm.</translation>
    </message>
    <message>
        <source>m/m</source>
        <comment>unit</comment>
        <translation>m/m</translation>
    </message>
    <message>
        <source>mm/m</source>
        <comment>unit</comment>
        <translation>mm/m</translation>
    </message>
    <message>
        <source>m/km</source>
        <comment>unit</comment>
        <translation>m/km</translation>
    </message>
    <message>
        <source>ft/ft</source>
        <comment>unit</comment>
        <translation>ft/ft</translation>
    </message>
    <message>
        <source>m</source>
        <comment>unit</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>mm</source>
        <comment>unit</comment>
        <translation>mm</translation>
    </message>
    <message>
        <source>cm</source>
        <comment>unit</comment>
        <translation>cm</translation>
    </message>
    <message>
        <source>km</source>
        <comment>unit</comment>
        <translation>km</translation>
    </message>
    <message>
        <source>in</source>
        <comment>unit</comment>
        <translation>in</translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation>ft</translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation>m²</translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation>ft²</translation>
    </message>
    <message>
        <source>m³/s</source>
        <comment>unit</comment>
        <translation>m³/s</translation>
    </message>
    <message>
        <source>l/s</source>
        <comment>unit</comment>
        <translation>l/s</translation>
    </message>
    <message>
        <source>m³/h</source>
        <comment>unit</comment>
        <translation>m³/h</translation>
    </message>
    <message>
        <source>m³/d</source>
        <comment>unit</comment>
        <translation>m³/ngđ</translation>
    </message>
    <message>
        <source>l/min</source>
        <comment>unit</comment>
        <translation>l/phút</translation>
    </message>
    <message>
        <source>cfs</source>
        <comment>unit</comment>
        <translation>ft³/s</translation>
    </message>
    <message>
        <source>gpm</source>
        <comment>unit</comment>
        <translation>gal/phút</translation>
    </message>
    <message>
        <source>mgd</source>
        <comment>unit</comment>
        <translation>Mgal/ngđ</translation>
    </message>
    <message>
        <source>m/s</source>
        <comment>unit</comment>
        <translation>m/s</translation>
    </message>
    <message>
        <source>ft/s</source>
        <comment>unit</comment>
        <translation>ft/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <comment>unit</comment>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>m²/s</source>
        <comment>unit</comment>
        <translation>m²/s</translation>
    </message>
    <message>
        <source>mm²/s</source>
        <comment>unit</comment>
        <translation>mm²/s</translation>
    </message>
    <message>
        <source>ft²/s</source>
        <comment>unit</comment>
        <translation>ft²/s</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <comment>unit</comment>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>s</source>
        <comment>unit</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <comment>unit</comment>
        <translation>phút</translation>
    </message>
    <message>
        <source>Pa</source>
        <comment>unit</comment>
        <translation>Pa</translation>
    </message>
    <message>
        <source>kPa</source>
        <comment>unit</comment>
        <translation>kPa</translation>
    </message>
    <message>
        <source>bar</source>
        <comment>unit</comment>
        <translation>bar</translation>
    </message>
    <message>
        <source>MPa</source>
        <comment>unit</comment>
        <translation>MPa</translation>
    </message>
    <message>
        <source>GPa</source>
        <comment>unit</comment>
        <translation>GPa</translation>
    </message>
    <message>
        <source>W</source>
        <comment>unit</comment>
        <translation>W</translation>
    </message>
    <message>
        <source>kW</source>
        <comment>unit</comment>
        <translation>kW</translation>
    </message>
    <message>
        <source>s²/m⁶</source>
        <comment>unit</comment>
        <translation>s²/m⁶</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Ống</translation>
    </message>
    <message>
        <source>Hydraulic grade line</source>
        <translation>Đường đo áp</translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation>Cột áp</translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation>Khung nhìn này cần giá trị của %1.</translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation>Điểm cao: áp lực thấp</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Điểm cao</translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation>Cao độ tính từ mực nước đầu ống. Mọi tổn thất cục bộ được đặt ở đầu ống, thiên về an toàn.</translation>
    </message>
    <message>
        <source>Given points</source>
        <translation>Các điểm đã cho</translation>
    </message>
    <message>
        <source>System curve</source>
        <translation>Đường đặc tính ống</translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation>Độ nhám giả định</translation>
    </message>
    <message>
        <source>Required size</source>
        <translation>Cỡ sẽ chọn</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Chênh lệch</translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation>Độ nhám tương đương</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>trơn thủy lực</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (ngoài phạm vi)</translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation>Kết quả cao nhất lớn hơn kết quả thấp nhất là %1. Các trị số tương đương cho cùng lưu lượng tại điểm làm việc.</translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation>Cỡ ống được chọn theo các giới hạn đã nhập; nếu không có thì theo độ dốc thủy lực hiện tại.</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>Khống chế bởi</translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation>Tỷ số so với chảy đầy</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Đường cong</translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation>Lưu lượng và vận tốc</translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation>Thêm diện tích và bán kính</translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation>Vùng không ổn định</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Cực đại</translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation>Cùng lưu lượng và độ dốc trong ba mặt cắt có diện tích bằng nhau.</translation>
    </message>
    <message>
        <source>Franke</source>
        <translation>Franke</translation>
    </message>
    <message>
        <source>Camp</source>
        <translation>Camp</translation>
    </message>
    <message>
        <source>Subcritical flow</source>
        <translation>Chảy êm</translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation>Chảy xiết</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Đáy cống</translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation>Mặt nước</translation>
    </message>
    <message>
        <source>Water surface or grade line</source>
        <translation>Mặt nước hoặc đường đo áp</translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation>Đáy và đỉnh cống</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Độ sâu dòng đều</translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation>Nước nhảy</translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation>Cuối cống được coi là xả tự do. Hãy nhập độ sâu cuối cống để xem đường nước dâng.</translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation>Độ nhám tương đối k/d</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Chảy tầng</translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation>Từ đây là khu bình phương sức cản</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Quá độ</translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation>Với cống, đường kính lấy bằng bốn lần bán kính thủy lực.</translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation>Đường đẳng tốc</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Điểm làm việc</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Cao độ</translation>
    </message>
    <message>
        <source>Energy grade line</source>
        <translation>Đường năng</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Thay đổi</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Khoảng</translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation>Không có loại ống với dạng mặt cắt này. Bạn có thể nhập loại ống riêng.</translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation>Chảy không đầy</translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation>Toán đồ</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Các cỡ ống</translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation>Biểu đồ Moody</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>So sánh cách tính</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Miền thiết kế</translation>
    </message>
    <message>
        <source>Long section</source>
        <translation>Trắc dọc</translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation>Đường ống và bơm</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Nước va</translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation>Khảo sát thông số</translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation>Ba dạng mặt cắt</translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation>Bốn đường cong độ đầy</translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation>Một dự án chứa tối đa %1 bài tính. Với danh sách dài hơn, hãy dùng “gradeline batch”.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>đạt</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>KHÔNG ĐẠT</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Các kết quả khác</translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation>Bảng tính toán thủy lực</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Không có kết quả</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Ghi chú</translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation>Bảng tổng hợp các bài tính</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Trang %1/%2</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation>Biểu trưng phải là ảnh PNG hoặc JPEG, mỗi chiều không quá %1 điểm ảnh.</translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation>Người tính (ngày, chữ ký)</translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation>Người kiểm tra (ngày, chữ ký)</translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation>Các số thay vào công thức tính bằng mét, giây và kilôgam; độ dốc là tỷ số không thứ nguyên.</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation>Các bước tính</translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed.</source>
        <translation>Loại ống “%1” đang được một bài tính sử dụng, nên không thể gỡ bỏ.</translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation>Có hai loại ống cùng tên “%1”.</translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation>Bảng tra: %1</translation>
    </message>
    <message>
        <source>k_C</source>
        <comment>symbol of the roughness for Colebrook</comment>
        <translation>k_C</translation>
    </message>
    <message>
        <source>A_0</source>
        <comment>symbol of the dry-weather flow area</comment>
        <translation>ω_0</translation>
    </message>
    <message>
        <source>psi</source>
        <comment>unit</comment>
        <translation>psi</translation>
    </message>
    <message>
        <source>psf</source>
        <comment>unit</comment>
        <translation>psf</translation>
    </message>
    <message>
        <source>hp</source>
        <comment>unit</comment>
        <translation>hp</translation>
    </message>
    <message>
        <source>Capacity chart</source>
        <translation>Toán đồ</translation>
    </message>
    <message>
        <source>Energy curve</source>
        <translation>Năng lượng đơn vị mặt cắt</translation>
    </message>
    <message>
        <source>This command writes CSV or JSON. Give a name that ends in .csv or .json.</source>
        <translation>Lệnh này ghi CSV hoặc JSON. Hãy đặt tên có đuôi .csv hoặc .json.</translation>
    </message>
    <message>
        <source>Some cells have no result. %1</source>
        <translation>Một số ô không có kết quả. %1</translation>
    </message>
    <message>
        <source>Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.</source>
        <translation>Một số ô không đạt điều kiện hoặc nằm ngoài phạm vi của công thức. CSV không đánh dấu được; PDF và XLSX thì có.</translation>
    </message>
    <message>
        <source>The list mixes units, so “%1” needs its own.</source>
        <translation>Danh sách dùng nhiều đơn vị, nên “%1” cần có đơn vị riêng.</translation>
    </message>
    <message>
        <source>Allowable head loss</source>
        <translation>Tổn thất cho phép</translation>
    </message>
    <message>
        <source>Shut-off head in the main</source>
        <translation>Cột áp khi đóng van</translation>
    </message>
    <message>
        <source>No slope suits this size. The design window shows the sizes and slopes that pass.</source>
        <translation>Không có độ dốc nào phù hợp với cỡ ống này. Miền thiết kế cho thấy các cỡ ống và độ dốc đạt yêu cầu.</translation>
    </message>
    <message>
        <source>%1 is not checked, because there is no flow or fill.</source>
        <translation>%1 không được kiểm tra, vì chưa có lưu lượng hay độ đầy.</translation>
    </message>
    <message>
        <source>Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks are those of uniform flow.</source>
        <translation>Nước dâng làm vận tốc ở cuối cống giảm còn %1. Độ sâu, vận tốc, tổn thất và các điều kiện kiểm tra vẫn tính theo dòng chảy đều.</translation>
    </message>
    <message>
        <source>Water below the crown</source>
        <translation>Mực nước dưới đỉnh cống</translation>
    </message>
    <message>
        <source>water surface along the reach</source>
        <translation>đường mặt nước dọc đoạn cống</translation>
    </message>
    <message>
        <source>Lower the water level at the outlet, or take a larger pipe.</source>
        <translation>Hãy hạ mực nước ở cửa ra, hoặc chọn ống lớn hơn.</translation>
    </message>
    <message>
        <source>Local losses are left out of all of these.</source>
        <translation>Tất cả các giá trị này đều không tính tổn thất cục bộ.</translation>
    </message>
    <message>
        <source>Required internal diameter</source>
        <translation>Đường kính vừa đủ</translation>
    </message>
    <message>
        <source>The catalogue that gives the internal diameter of each size.</source>
        <translation>Danh mục cho biết đường kính trong của từng cỡ ống.</translation>
    </message>
    <message>
        <source>The nominal size in the catalogue. The results show the internal diameter that is used.</source>
        <translation>Số ghi trong danh mục. Đường kính trong được dùng có trong kết quả.</translation>
    </message>
    <message>
        <source>%1 It is in the form under “%2”.</source>
        <translation>%1 Trường này nằm trong mục “%2”.</translation>
    </message>
    <message>
        <source>These are the checks of uniform flow. Backwater is not checked here.</source>
        <translation>Đây là các điều kiện kiểm tra cho dòng chảy đều. Nước dâng không được kiểm tra ở đây.</translation>
    </message>
    <message>
        <source>This is too close to zero to calculate with.</source>
        <translation>Giá trị này quá gần 0 nên không tính được.</translation>
    </message>
    <message>
        <source>Mark an item as checked elsewhere, such as surge (calc, batch, line, table)</source>
        <translation>Đánh dấu một mục là đã kiểm tra riêng, ví dụ surge (calc, batch, line, table)</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>chưa kiểm tra</translation>
    </message>
    <message>
        <source>checked elsewhere</source>
        <translation>đã kiểm tra riêng</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>%n điều kiện đạt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n mục chưa kiểm tra</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>%n mục đã kiểm tra riêng</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n cảnh báo</numerusform>
        </translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Đã kiểm tra riêng</translation>
    </message>
    <message>
        <source>The formula does not hold here, so the figures are uncertain.</source>
        <translation>Công thức không áp dụng được ở đây nên kết quả không chắc chắn.</translation>
    </message>
    <message>
        <source>The flow may be deeper than calculated.</source>
        <translation>Mực nước có thể cao hơn tính toán.</translation>
    </message>
    <message>
        <source>The checks are those of uniform flow, which this reach does not have.</source>
        <translation>Các điều kiện được kiểm tra theo dòng đều, nhưng đoạn cống này không chảy đều.</translation>
    </message>
    <message>
        <source>Add points on both sides of the duty point.</source>
        <translation>Hãy thêm các điểm ở hai phía của điểm làm việc.</translation>
    </message>
    <message>
        <source>For this size, enter your own costs.</source>
        <translation>Với cỡ ống này cần nhập chi phí riêng.</translation>
    </message>
    <message>
        <source>Self-cleansing</source>
        <translation>Tự làm sạch</translation>
    </message>
    <message>
        <source>Steady depth</source>
        <translation>Độ sâu ổn định</translation>
    </message>
    <message>
        <source>Flow along the reach</source>
        <translation>Dòng chảy dọc đoạn cống</translation>
    </message>
    <message>
        <source>Minimum pressure</source>
        <translation>Áp suất nhỏ nhất</translation>
    </message>
    <message>
        <source>Pump shut-off head</source>
        <translation>Cột áp bơm khi lưu lượng bằng 0</translation>
    </message>
    <message>
        <source>Range of the formula</source>
        <translation>Phạm vi áp dụng của công thức</translation>
    </message>
    <message>
        <source>Design limits</source>
        <translation>Giới hạn thiết kế</translation>
    </message>
    <message>
        <source>Nothing is checked yet.</source>
        <translation>Chưa có gì được kiểm tra.</translation>
    </message>
    <message>
        <source>%1: a failed check cannot be marked as checked elsewhere.</source>
        <translation>%1: không thể đánh dấu một điều kiện không đạt là đã kiểm tra riêng.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Cần nhập %1.</translation>
    </message>
    <message>
        <source>It needs %1 or %2.</source>
        <translation>Cần nhập %1 hoặc %2.</translation>
    </message>
    <message>
        <source>Without %1, the checks are for the design flow alone.</source>
        <translation>Khi không có %1, các điều kiện chỉ được kiểm tra với lưu lượng tính toán.</translation>
    </message>
    <message>
        <source>The items that you have checked in another way. The sheet lists them.</source>
        <translation>Những mục không kiểm tra ở đây mà đã kiểm tra riêng. Bảng tính sẽ liệt kê chúng.</translation>
    </message>
    <message>
        <source>%1 was chosen because %2 does not meet: %3.</source>
        <translation>Chọn %1 vì %2 không đạt: %3.</translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series.</source>
        <translation>%1 là cỡ ống nhỏ nhất của dãy.</translation>
    </message>
    <message>
        <source>Within these limits</source>
        <translation>Trong các giới hạn này</translation>
    </message>
    <message>
        <source>Not checked: %1. %2</source>
        <translation>Chưa kiểm tra: %1. %2</translation>
    </message>
    <message>
        <source>Take a smaller pipe, or a greater flow.</source>
        <translation>Hãy chọn ống nhỏ hơn hoặc lưu lượng lớn hơn.</translation>
    </message>
    <message>
        <source>Take a pipe that is rated for at least %1.</source>
        <translation>Hãy chọn ống có áp suất danh nghĩa ít nhất %1.</translation>
    </message>
    <message>
        <source>%1 Or protect the main against the surge.</source>
        <translation>%1 Hoặc bảo vệ tuyến ống chống nước va.</translation>
    </message>
    <message>
        <source>Lay the high point at %1 or lower, or increase the pressure.</source>
        <translation>Hãy hạ điểm cao xuống %1 hoặc thấp hơn, hoặc tăng áp suất.</translation>
    </message>
    <message>
        <source>rating of the series at 20 °C</source>
        <translation>áp suất danh nghĩa của loại ống ở 20 °C</translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. The checks assume a throttle at the outlet; without one the flow will be greater.</source>
        <translation>Độ chênh cao lớn hơn tổn thất %1. Các kiểm tra giả thiết có van tiết lưu ở cửa ra; nếu không, lưu lượng sẽ lớn hơn.</translation>
    </message>
    <message>
        <source>The series “%1” is made for gravity flow, not to hold a pressure.</source>
        <translation>Loại ống “%1” dùng cho dòng tự chảy, không dùng để chịu áp.</translation>
    </message>
    <message>
        <source>The pipe is oversized: the economic size for this flow is %1.</source>
        <translation>Ống lớn hơn mức cần thiết: đường kính kinh tế cho lưu lượng này là %1.</translation>
    </message>
    <message>
        <source>It needs %1, to compare with %2.</source>
        <translation>Cần nhập %1 để so sánh với %2.</translation>
    </message>
    <message>
        <source>Warm plastic has a lower pressure rating. Give %1 for this temperature.</source>
        <translation>Ống nhựa chịu áp kém hơn khi nóng. Cần nhập %1 cho nhiệt độ này.</translation>
    </message>
    <message>
        <source>Without the pump curve, the pressure does not include the shut-off head.</source>
        <translation>Khi chưa có đường đặc tính bơm, áp suất chưa tính cột áp lúc lưu lượng bằng 0.</translation>
    </message>
    <message>
        <source>The pressure assumes that no point of the main is lower than both of its ends.</source>
        <translation>Áp suất được tính cho tuyến ống không có chỗ nào thấp hơn cả hai đầu.</translation>
    </message>
    <message>
        <source>The given point is a low point, so no high point is checked.</source>
        <translation>Điểm đã cho là điểm trũng nên chưa kiểm tra điểm cao nào.</translation>
    </message>
    <message>
        <source>Without %1, no pressure is checked.</source>
        <translation>Khi không có %1 thì không kiểm tra áp suất.</translation>
    </message>
    <message>
        <source>It is assumed to be %1, and may be higher. Add the point at zero flow.</source>
        <translation>Giá trị được lấy là %1 và có thể lớn hơn. Hãy thêm điểm ứng với lưu lượng bằng 0.</translation>
    </message>
    <message>
        <source>The pressures are those of a level main. If it is level, enter 0.</source>
        <translation>Áp suất được tính cho tuyến ống nằm ngang. Nếu đúng như vậy, hãy nhập 0.</translation>
    </message>
    <message>
        <source>The pump has several heads at one flow. Its curve goes through their mean.</source>
        <translation>Có nhiều cột áp ứng với một lưu lượng. Đường đặc tính đi qua giá trị trung bình.</translation>
    </message>
    <message>
        <source>Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation>Các điểm lưu lượng và cột áp, ví dụ 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</translation>
    </message>
    <message>
        <source>The height above the water level at the inlet. A negative value is a low point.</source>
        <translation>So với mực nước ở đầu vào. Giá trị âm là điểm trũng.</translation>
    </message>
    <message>
        <source>From the curve through the given points.</source>
        <translation>Theo đường cong đi qua các điểm đã cho.</translation>
    </message>
    <message>
        <source>The pump’s maximum head, acting at the lowest point.</source>
        <translation>Cột áp lớn nhất của bơm, tính tại điểm thấp nhất.</translation>
    </message>
    <message>
        <source>Required inlet head</source>
        <translation>Cột nước cần ở cửa vào</translation>
    </message>
    <message>
        <source>Minimum pressure head</source>
        <translation>Cột áp nhỏ nhất</translation>
    </message>
    <message>
        <source>Give at least one point with a flow and a head above zero.</source>
        <translation>Hãy nhập ít nhất một điểm có lưu lượng và cột áp lớn hơn 0.</translation>
    </message>
    <message>
        <source>%1 is not given, so the rules for foul sewers apply.</source>
        <translation>Chưa nhập %1 nên áp dụng quy định cho cống nước thải.</translation>
    </message>
    <message>
        <source>These rules were made for foul sewers, and are applied as they are.</source>
        <translation>Các quy định này dành cho cống nước thải và được áp dụng nguyên trạng.</translation>
    </message>
    <message>
        <source>Above %1 the rules ask for the pipe to be protected against erosion and impact.</source>
        <translation>Khi vận tốc trên %1, quy định yêu cầu bảo vệ ống chống xói mòn và va đập.</translation>
    </message>
    <message>
        <source>The rules check a smaller flow as if it were %1.</source>
        <translation>Theo quy định, lưu lượng nhỏ hơn được kiểm tra như lưu lượng %1.</translation>
    </message>
    <message>
        <source>To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown.</source>
        <translation>Để chảy vào cống từ trạng thái tĩnh, nước phải dâng %1 trên đáy, tức là cao hơn đỉnh cống.</translation>
    </message>
    <message>
        <source>The outlet is submerged: the water is %1 above its crown.</source>
        <translation>Cửa ra bị ngập, mực nước cao hơn đỉnh cống %1.</translation>
    </message>
    <message>
        <source>The inflow enters at %1, which is above the maximum velocity.</source>
        <translation>Dòng chảy vào với vận tốc %1, vượt vận tốc lớn nhất.</translation>
    </message>
    <message>
        <source>Minimum velocity at a tenth of the full flow</source>
        <translation>Vận tốc nhỏ nhất ở 1/10 lưu lượng chảy đầy</translation>
    </message>
    <message>
        <source>Minimum velocity at a hundredth of the full flow</source>
        <translation>Vận tốc nhỏ nhất ở 1/100 lưu lượng chảy đầy</translation>
    </message>
    <message>
        <source>It sets the minimum size under KORSIS and SP 32.13330.</source>
        <translation>Quyết định cỡ ống nhỏ nhất theo KORSIS và SP 32.13330.</translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, but never that it is safe.</source>
        <translation>Ước tính theo Joukowsky và Michaud, từ tài liệu thứ cấp. Nó có thể cho thấy tuyến ống không đạt, nhưng không chứng minh được là đạt.</translation>
    </message>
    <message>
        <source>A result that is the same across a row, shown once (table)</source>
        <translation>Kết quả không đổi trên cả hàng, chỉ hiện một lần (table)</translation>
    </message>
    <message>
        <source>FBS: full pipes at one slope</source>
        <translation>FBS: chảy đầy ở một độ dốc</translation>
    </message>
    <message>
        <source>KORSIS: one size by slope and fill</source>
        <translation>KORSIS: một cỡ ống theo độ dốc và độ đầy</translation>
    </message>
    <message>
        <source>ADS: capacity and conveyance</source>
        <translation>ADS: khả năng vận chuyển và mô đun lưu lượng</translation>
    </message>
    <message>
        <source>Ayadi: one size by velocity and roughness</source>
        <translation>Ayadi: một cỡ ống theo vận tốc và độ nhám</translation>
    </message>
    <message>
        <source>Ductile iron: one size, new and design roughness</source>
        <translation>Gang dẻo: một cỡ ống, độ nhám ống mới và độ nhám tính toán</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Bề rộng</translation>
    </message>
    <message>
        <source>Required width</source>
        <translation>Bề rộng vừa đủ</translation>
    </message>
    <message>
        <source>B_req</source>
        <comment>symbol</comment>
        <translation>B_yc</translation>
    </message>
    <message>
        <source>Minimum velocity at h/H = 1/5</source>
        <translation>Vận tốc nhỏ nhất khi h/H = 1/5</translation>
    </message>
    <message>
        <source>Values of the section</source>
        <translation>Đặc trưng mặt cắt</translation>
    </message>
    <message>
        <source>Specific resistance for Q in l/s</source>
        <translation>Sức cản đơn vị khi Q tính bằng l/s</translation>
    </message>
    <message>
        <source>Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4.</source>
        <translation>Lưu lượng lớn nhất: %1 khi %5 = %2. Vận tốc lớn nhất: %3 khi %4.</translation>
    </message>
    <message>
        <source>The series rates this pipe for only %1.</source>
        <translation>Theo loại ống, ống này chỉ chịu được %1.</translation>
    </message>
    <message>
        <source>The given rating may not be that of this pipe.</source>
        <translation>Áp suất danh nghĩa đã nhập có thể không phải của ống này.</translation>
    </message>
    <message>
        <source>These rules do not check %1. Give %2.</source>
        <translation>Các quy định này không xét %1. Cần nhập %2.</translation>
    </message>
    <message>
        <source>The results would replace the list, and some of it would be lost. Give another name.</source>
        <translation>Kết quả sẽ ghi đè danh sách và làm mất một phần dữ liệu. Hãy đặt tên khác.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. With --sheet you can choose among: %2</source>
        <translation>Đang đọc trang tính “%1”. Dùng --sheet để chọn trong số: %2</translation>
    </message>
    <message>
        <source>Use --column HEADING=FIELD to assign it, or --ignore HEADING.</source>
        <translation>Hãy chỉ rõ bằng --column TIÊU_ĐỀ=TRƯỜNG hoặc --ignore TIÊU_ĐỀ.</translation>
    </message>
    <message>
        <source>Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)</source>
        <translation>Chỉ rõ trường của một cột, đơn vị đặt sau dấu hai chấm: W1=diameter:mm (batch, line)</translation>
    </message>
    <message>
        <source>Copy a column to the output without reading it (batch, line)</source>
        <translation>Giữ nguyên một cột mà không đọc (batch, line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the list (batch, line)</source>
        <translation>Trang tính chứa danh sách trong sổ làm việc (batch, line)</translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file or a workbook</source>
        <translation>Thêm loại ống riêng từ tệp CSV hoặc sổ làm việc</translation>
    </message>
    <message>
        <source>The output goes into a file that this command also uses. Send it to another.</source>
        <translation>Đầu ra được ghi vào tệp mà lệnh này cũng đang dùng. Hãy chuyển sang tệp khác.</translation>
    </message>
    <message>
        <source>This command also uses %1, which would be lost. Give another name.</source>
        <translation>Lệnh này cũng dùng %1, và tệp đó sẽ bị mất. Hãy đặt tên khác.</translation>
    </message>
    <message>
        <source>This workbook is of another type than .xlsx, or has a password. In the spreadsheet choose Save As, then the type .xlsx or “CSV UTF-8”.</source>
        <translation>Sổ làm việc này không phải loại .xlsx hoặc có mật khẩu. Trong bảng tính, chọn Lưu dưới dạng rồi chọn loại .xlsx hoặc “CSV UTF-8”.</translation>
    </message>
    <message>
        <source>CP866 (Cyrillic, DOS)</source>
        <translation>CP866 (chữ Kirin, DOS)</translation>
    </message>
    <message>
        <source>Column %1 is already read as %2. Ignore one of the two.</source>
        <translation>Cột %1 đã là %2. Hãy bỏ qua một trong hai cột.</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>Chỉ sổ làm việc mới có trang tính.</translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes.</source>
        <translation>Dòng %1 dài hơn %2 byte.</translation>
    </message>
    <message>
        <source>The workbook is cut off or damaged.</source>
        <translation>Sổ làm việc bị cắt cụt hoặc bị hỏng.</translation>
    </message>
    <message>
        <source>The workbook would unpack to more than %1 MB, or to %2 times its size. Save the list as “CSV UTF-8”.</source>
        <translation>Khi giải nén, sổ làm việc sẽ vượt quá %1 MB hoặc %2 lần kích thước của nó. Hãy lưu danh sách dưới dạng “CSV UTF-8”.</translation>
    </message>
    <message>
        <source>The list’s own %1 could not be compared. %2</source>
        <translation>Không so sánh được giá trị %1 trong danh sách. %2</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since this method does not take %2.</source>
        <translation>Cột “%1” không được đọc vì phương pháp này không dùng %2.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, but it could be %2.</source>
        <translation>Cột “%1” không được đọc, nhưng có thể là %2.</translation>
    </message>
    <message>
        <source>Assign the column to a field, or ignore it.</source>
        <translation>Hãy cho biết cột này là gì, hoặc bỏ qua nó.</translation>
    </message>
    <message>
        <source>“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods for the fields.</source>
        <translation>“%1” không nêu tiêu đề và trường của nó, như W1=diameter:mm. Xem các trường bằng gradeline methods.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the manhole where a reach starts</comment>
        <translation>Hố ga đầu</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the manhole where a reach ends</comment>
        <translation>Hố ga cuối</translation>
    </message>
    <message>
        <source>The inverts and the length give %1, and not %2.</source>
        <translation>Cao độ đáy và chiều dài cho %1, không phải %2.</translation>
    </message>
    <message>
        <source>The outer diameter and the wall give %1. The internal diameter of %2 from the list was used.</source>
        <translation>Đường kính ngoài và chiều dày thành cho %1. Đã lấy đường kính trong %2 của danh sách.</translation>
    </message>
    <message>
        <source>Size %1 has a different internal diameter. The %2 from the list was used.</source>
        <translation>Cỡ %1 có đường kính trong khác với giá trị %2 đã lấy theo danh sách.</translation>
    </message>
    <message>
        <source>The list gives %1 as %2, and this calculation as %3.</source>
        <translation>Danh sách cho %1 là %2, còn phép tính này cho %3.</translation>
    </message>
    <message>
        <source>The table would hold more than %1 values.</source>
        <translation>Bảng sẽ có hơn %1 giá trị.</translation>
    </message>
    <message>
        <source>This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5.</source>
        <translation>Chiều rộng và chiều cao này không đúng với hình dạng. Hình trứng là 2:3, hình vòm là 2:1,5.</translation>
    </message>
    <message>
        <source>The series “%1” counts its sizes in another unit.</source>
        <translation>Loại ống “%1” tính cỡ theo đơn vị khác.</translation>
    </message>
    <message>
        <source>“%1” is a formula without its value. Open the file in a spreadsheet, and save it again.</source>
        <translation>“%1” là công thức chưa có giá trị. Hãy mở tệp trong bảng tính và lưu lại.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Không đủ bộ nhớ cho việc này.</translation>
    </message>
    <message>
        <source>An internal error stopped this task: %1</source>
        <translation>Gradeline đã dừng việc này do lỗi nội bộ: %1</translation>
    </message>
    <message>
        <source>Unread column</source>
        <translation>Cột chưa đọc</translation>
    </message>
    <message>
        <source>in/ft</source>
        <comment>unit</comment>
        <translation>in/ft</translation>
    </message>
    <message>
        <source>l/d</source>
        <comment>unit</comment>
        <translation>l/ngày</translation>
    </message>
    <message>
        <source>MLD</source>
        <comment>unit: million litres a day</comment>
        <translation>triệu l/ngày</translation>
    </message>
    <message>
        <source>gpd</source>
        <comment>unit</comment>
        <translation>gpd</translation>
    </message>
    <message>
        <source>Another window has stored a series “%1” meanwhile. Give yours another name.</source>
        <translation>Một cửa sổ khác vừa lưu loại ống “%1”. Hãy đặt tên khác cho loại ống của bạn.</translation>
    </message>
    <message>
        <source>The project’s logo is damaged, so the sheets are printed without it.</source>
        <translation>Biểu trưng của dự án bị hỏng nên các trang được in không có biểu trưng.</translation>
    </message>
    <message>
        <source>There is no series of this material. Give %1 or %2.</source>
        <translation>Không có loại ống bằng vật liệu này. Hãy cho %1 hoặc %2.</translation>
    </message>
    <message>
        <source>at %1 in dry weather</source>
        <translation>ở %1 mùa khô</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a flow</comment>
        <translation>ở %1</translation>
    </message>
    <message>
        <source>h/H</source>
        <comment>symbol</comment>
        <translation>h/H</translation>
    </message>
    <message>
        <source>(h/H)_2</source>
        <comment>symbol</comment>
        <translation>(h/H)_2</translation>
    </message>
    <message>
        <source>h_0/H</source>
        <comment>symbol</comment>
        <translation>h_0/H</translation>
    </message>
    <message>
        <source>Flow of the pump</source>
        <translation>Lưu lượng của bơm</translation>
    </message>
    <message>
        <source>required flow</source>
        <translation>lưu lượng yêu cầu</translation>
    </message>
    <message>
        <source>Q_1</source>
        <comment>symbol</comment>
        <translation>q_1</translation>
    </message>
    <message>
        <source>No size is sufficient: at %1 the pump gives %2, and the static head is %3.</source>
        <translation>Không cỡ ống nào đáp ứng được: ở %1 bơm cho cột áp %2, còn chiều cao bơm hình học là %3.</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <comment>of a main</comment>
        <translation>Độ dốc thủy lực</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient of a main</comment>
        <translation>i</translation>
    </message>
    <message>
        <source>Vitrified clay (EN 295)</source>
        <translation>Sành (EN 295)</translation>
    </message>
    <message>
        <source>Concrete (ASTM C76)</source>
        <translation>Bê tông (ASTM C76)</translation>
    </message>
    <message>
        <source>D_e</source>
        <comment>symbol</comment>
        <translation>d_n</translation>
    </message>
    <message>
        <source>e</source>
        <comment>symbol</comment>
        <translation>δ</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>symbol</comment>
        <translation>Q</translation>
    </message>
    <message>
        <source>λ</source>
        <comment>symbol</comment>
        <translation>λ</translation>
    </message>
    <message>
        <source>K</source>
        <comment>symbol</comment>
        <translation>K</translation>
    </message>
    <message>
        <source>h/d</source>
        <comment>symbol</comment>
        <translation>h/d</translation>
    </message>
    <message>
        <source>(h/d)_2</source>
        <comment>symbol</comment>
        <translation>(h/d)_2</translation>
    </message>
    <message>
        <source>h</source>
        <comment>symbol</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>R</source>
        <comment>symbol</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>E</source>
        <comment>symbol of the specific energy</comment>
        <translation>E</translation>
    </message>
    <message>
        <source>Q_min</source>
        <comment>symbol</comment>
        <translation>Q_min</translation>
    </message>
    <message>
        <source>h_0/d</source>
        <comment>symbol</comment>
        <translation>h_0/d</translation>
    </message>
    <message>
        <source>h_2</source>
        <comment>symbol</comment>
        <translation>h_2</translation>
    </message>
    <message>
        <source>h_i</source>
        <comment>symbol</comment>
        <translation>h_i</translation>
    </message>
    <message>
        <source>h_1</source>
        <comment>symbol</comment>
        <translation>h_1</translation>
    </message>
    <message>
        <source>P_h</source>
        <comment>symbol</comment>
        <translation>P_h</translation>
    </message>
    <message>
        <source>P_s</source>
        <comment>symbol</comment>
        <translation>P_s</translation>
    </message>
    <message>
        <source>δ</source>
        <comment>symbol</comment>
        <translation>δ_1</translation>
    </message>
    <message>
        <source>S_0</source>
        <comment>symbol</comment>
        <translation>S_0</translation>
    </message>
    <message>
        <source>e_w</source>
        <comment>symbol</comment>
        <translation>δ_w</translation>
    </message>
    <message>
        <source>Q_e</source>
        <comment>symbol</comment>
        <translation>q_gh</translation>
    </message>
    <message>
        <source>SP 32.13330</source>
        <translation>SP 32.13330</translation>
    </message>
    <message>
        <source>French instruction of 1977</source>
        <translation>Chỉ dẫn của Pháp năm 1977</translation>
    </message>
    <message>
        <source>secondary source</source>
        <translation>tài liệu thứ cấp</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>chưa xác nhận</translation>
    </message>
    <message>
        <source>R_0</source>
        <comment>symbol</comment>
        <translation>R_0</translation>
    </message>
    <message>
        <source>PVC or polyethylene</source>
        <translation>PVC hoặc polyetylen</translation>
    </message>
    <message>
        <source>iron or steel with a spun lining</source>
        <translation>gang hoặc thép có lớp lót ly tâm</translation>
    </message>
    <message>
        <source>rolled steel, smooth concrete</source>
        <translation>thép cán, bê tông nhẵn</translation>
    </message>
    <message>
        <source>bitumen lining, spun concrete</source>
        <translation>lớp lót bitum, bê tông ly tâm</translation>
    </message>
    <message>
        <source>cement lining</source>
        <translation>lớp lót xi măng</translation>
    </message>
    <message>
        <source>unlined iron or steel</source>
        <translation>gang hoặc thép không có lớp lót</translation>
    </message>
    <message>
        <source>unlined iron or steel in corrosive water</source>
        <translation>gang hoặc thép không có lớp lót, nước ăn mòn</translation>
    </message>
    <message>
        <source>Operational roughness</source>
        <translation>Độ nhám vận hành</translation>
    </message>
    <message>
        <source>collector with special manholes; masonry</source>
        <translation>cống gom có giếng thăm đặc biệt; cống xây</translation>
    </message>
    <message>
        <source>collector with standard manholes</source>
        <translation>cống gom có giếng thăm tiêu chuẩn</translation>
    </message>
    <message>
        <source>transport sewer</source>
        <translation>cống vận chuyển</translation>
    </message>
    <message>
        <source>throttle, pressure pipe, siphon or relining</source>
        <translation>đoạn tiết lưu, ống có áp, điuke hoặc ống luồn</translation>
    </message>
    <message>
        <source>the wall alone, for the individual concept</source>
        <translation>chỉ thành ống, cho cách tính riêng từng tổn thất</translation>
    </message>
    <message>
        <source>Macke</source>
        <translation>Macke</translation>
    </message>
    <message>
        <source>J_0</source>
        <comment>symbol</comment>
        <translation>i_0</translation>
    </message>
    <message>
        <source>λ_t</source>
        <comment>symbol</comment>
        <translation>λ_t</translation>
    </message>
    <message>
        <source>κ</source>
        <comment>symbol</comment>
        <translation>κ</translation>
    </message>
    <message>
        <source>y</source>
        <comment>symbol of an exponent</comment>
        <translation>y</translation>
    </message>
    <message>
        <source>y_0</source>
        <comment>symbol of an exponent</comment>
        <translation>y_0</translation>
    </message>
    <message>
        <source>K_a</source>
        <comment>symbol</comment>
        <translation>K_a</translation>
    </message>
    <message>
        <source>S_0l</source>
        <comment>symbol</comment>
        <translation>S_0l</translation>
    </message>
    <message>
        <source>λ_0</source>
        <comment>symbol</comment>
        <translation>λ_0</translation>
    </message>
    <message>
        <source>ft/s²</source>
        <comment>unit</comment>
        <translation>ft/s²</translation>
    </message>
    <message>
        <source>slug/ft³</source>
        <comment>unit</comment>
        <translation>slug/ft³</translation>
    </message>
    <message>
        <source>ft·lbf/s</source>
        <comment>unit</comment>
        <translation>ft·lbf/s</translation>
    </message>
    <message>
        <source>s²/ft⁶</source>
        <comment>unit</comment>
        <translation>s²/ft⁶</translation>
    </message>
    <message>
        <source>With the points of a pump’s curve, this chart shows its duty point. They can be given when solving for the size or for the duty point.</source>
        <translation>Khi có các điểm của đường đặc tính bơm, biểu đồ này cho điểm làm việc. Có thể nhập chúng khi tìm cỡ ống hoặc điểm làm việc.</translation>
    </message>
    <message>
        <source>This method’s friction is %1 from Colebrook’s at k = %2; the table gives each method against this one.</source>
        <translation>Ma sát theo phương pháp này lệch %1 so với Colebrook ở k = %2; bảng so từng phương pháp với phương pháp này.</translation>
    </message>
    <message>
        <source>The outlet is not considered, so the flow is drawn uniform. Give a free outfall or a depth at the outlet to see what it does.</source>
        <translation>Cửa ra không được xét nên dòng chảy được vẽ là dòng đều. Hãy chọn xả tự do hoặc nhập độ sâu ở cuối cống để thấy ảnh hưởng của nó.</translation>
    </message>
    <message>
        <source>Colebrook, k = %1</source>
        <translation>Colebrook, k = %1</translation>
    </message>
    <message>
        <source>sin</source>
        <comment>the sine function</comment>
        <translation>sin</translation>
    </message>
    <message>
        <source>Whether the sheet goes on after its first page (calc, line, sheet)</source>
        <translation>Có in tiếp sau trang đầu hay không (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Write the table of all pipes as a workbook (sheet)</source>
        <translation>Ghi bảng tất cả các ống ra sổ tính (sheet)</translation>
    </message>
    <message>
        <source>Fill in the sheet; also --job-number, --client, --firm, --author, --checker, --date and --revision (calc, line)</source>
        <translation>Điền vào bảng tính; còn có --job-number, --client, --firm, --author, --checker, --date và --revision (calc, line)</translation>
    </message>
    <message>
        <source>Which is the smallest sewer that carries this flow at this slope, if it may run just full?</source>
        <translation>Cống nhỏ nhất nào tải được lưu lượng này ở độ dốc này, nếu được phép chảy vừa đầy?</translation>
    </message>
    <message>
        <source>How steep must this sewer be laid to carry the flow just full?</source>
        <translation>Phải đặt cống này dốc bao nhiêu để tải lưu lượng khi chảy vừa đầy?</translation>
    </message>
    <message>
        <source>How much does this sewer carry when it runs full, and how fast?</source>
        <translation>Khi chảy đầy, cống này tải được bao nhiêu và với vận tốc nào?</translation>
    </message>
    <message>
        <source>This flow is forced through a full sewer. How much head does it lose along the reach?</source>
        <translation>Lưu lượng này chảy có áp qua cống. Tổn thất cột nước trên đoạn cống là bao nhiêu?</translation>
    </message>
    <message>
        <source>How deep and how fast does this flow run in the sewer?</source>
        <translation>Lưu lượng này chảy trong cống với độ sâu và vận tốc nào?</translation>
    </message>
    <message>
        <source>The water is seen to stand at this level in the sewer. How much is flowing?</source>
        <translation>Trong cống đo được mực nước này. Lưu lượng là bao nhiêu?</translation>
    </message>
    <message>
        <source>The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?</source>
        <translation>Nước ở độ sâu này. Diện tích ướt, chu vi ướt và bề rộng mặt nước là bao nhiêu?</translation>
    </message>
    <message>
        <source>Which sewer carries this flow at this slope within the maximum fill, and how full does it run?</source>
        <translation>Cống nào tải được lưu lượng này ở độ dốc này trong giới hạn độ đầy, và độ đầy là bao nhiêu?</translation>
    </message>
    <message>
        <source>How much head does this flow lose along the main?</source>
        <translation>Lưu lượng này tổn thất bao nhiêu cột nước dọc tuyến ống?</translation>
    </message>
    <message>
        <source>Which size carries this flow at the least cost of pipe and energy together?</source>
        <translation>Cỡ ống nào tải lưu lượng này với tổng chi phí ống và năng lượng nhỏ nhất?</translation>
    </message>
    <message>
        <source>Spain and South America</source>
        <translation>Tây Ban Nha và Nam Mỹ</translation>
    </message>
    <message>
        <source>Mexico and Central America</source>
        <translation>Mexico và Trung Mỹ</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>Hoa Kỳ</translation>
    </message>
    <message>
        <source>Vietnam</source>
        <translation>Việt Nam</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>country</comment>
        <translation>Khác</translation>
    </message>
    <message>
        <source>Size a sewer</source>
        <translation>Chọn cỡ cống</translation>
    </message>
    <message>
        <source>Check a sewer</source>
        <translation>Kiểm tra cống</translation>
    </message>
    <message>
        <source>Pumped main</source>
        <translation>Ống đẩy của bơm</translation>
    </message>
    <message>
        <source>Gravity main</source>
        <translation>Ống có áp tự chảy</translation>
    </message>
    <message>
        <source>How full is a round pipe when it carries the most?</source>
        <translation>Ống tròn tải được nhiều nhất ở độ đầy nào?</translation>
    </message>
    <message>
        <source>Drag the water up in the chart, until the flow stops growing.</source>
        <translation>Kéo mực nước trên biểu đồ lên cho tới khi lưu lượng thôi tăng.</translation>
    </message>
    <message>
        <source>The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The velocity has already passed its peak, at 81 %.</source>
        <translation>Lưu lượng lớn nhất ở 94 % chiều cao, hơn lưu lượng chảy đầy 7,6 %. Vận tốc đã qua cực đại từ trước, ở 81 %.</translation>
    </message>
    <message>
        <source>From there to the crown, the flow area grows by less than 3 %. By how much does the wetted perimeter grow?</source>
        <translation>Từ đó tới đỉnh ống, diện tích ướt tăng chưa tới 3 %. Chu vi ướt tăng bao nhiêu?</translation>
    </message>
    <message>
        <source>Drag the water right up to the crown, and watch the velocity.</source>
        <translation>Kéo nước lên tới đỉnh ống và quan sát vận tốc.</translation>
    </message>
    <message>
        <source>The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction grows with the wall, so the water slows by more than the area gains, and the flow falls.</source>
        <translation>Phần độ sâu cuối cùng làm ướt thêm 19 % thành ống, vì ở đó thành gần như nằm ngang. Ma sát tăng theo thành ống, nên vận tốc giảm nhiều hơn diện tích tăng, và lưu lượng giảm.</translation>
    </message>
    <message>
        <source>These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?</source>
        <translation>Ba tiết diện này có cùng diện tích. Ở tiết diện nào dòng chảy nhỏ cuốn cặn ở đáy mạnh nhất?</translation>
    </message>
    <message>
        <source>Drag the point down to a tenth of the height, and compare the wall shear stress.</source>
        <translation>Kéo điểm xuống một phần mười chiều cao và so sánh ứng suất tiếp.</translation>
    </message>
    <message>
        <source>The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each square metre of wall, so it pulls harder.</source>
        <translation>Đáy hẹp của cống hình trứng giữ cho dòng nhỏ vẫn sâu. Nước sâu có trọng lượng lớn hơn trên mỗi mét vuông thành, nên cuốn mạnh hơn.</translation>
    </message>
    <message>
        <source>And when they are well filled, in which does the water run fastest?</source>
        <translation>Còn khi khá đầy, nước chảy nhanh nhất ở tiết diện nào?</translation>
    </message>
    <message>
        <source>Drag the point up to three quarters of the height, and compare the velocities.</source>
        <translation>Kéo điểm lên ba phần tư chiều cao và so sánh các vận tốc.</translation>
    </message>
    <message>
        <source>A circle has the least wall for its area, so it is the best shape for a large flow. The egg gives up a little of that to stay clean in dry weather.</source>
        <translation>Hình tròn có ít thành nhất với cùng diện tích, nên tốt nhất cho lưu lượng lớn. Hình trứng chịu thiệt một chút để giữ sạch vào mùa khô.</translation>
    </message>
    <message>
        <source>Why slope matters less than size</source>
        <translation>Vì sao độ dốc ít quan trọng hơn cỡ ống</translation>
    </message>
    <message>
        <source>You double the slope of this pipe. By how much does its capacity grow?</source>
        <translation>Bạn tăng gấp đôi độ dốc của ống này. Khả năng tải tăng bao nhiêu?</translation>
    </message>
    <message>
        <source>Click on the line of DN 300 at a slope of 10 ‰.</source>
        <translation>Nhấp vào đường DN 300 ở độ dốc 10 ‰.</translation>
    </message>
    <message>
        <source>Friction grows with the square of the velocity, so the flow grows only with the square root of the slope. Twice the fall means much deeper trenches, for 41 % more.</source>
        <translation>Ma sát tăng theo bình phương vận tốc, nên lưu lượng chỉ tăng theo căn bậc hai của độ dốc. Dốc gấp đôi phải đào sâu hơn nhiều mà chỉ được thêm 41 %.</translation>
    </message>
    <message>
        <source>You keep the slope and double the size instead. By how much does the capacity grow now?</source>
        <translation>Bạn giữ độ dốc và tăng gấp đôi cỡ ống. Lần này khả năng tải tăng bao nhiêu?</translation>
    </message>
    <message>
        <source>Click on the line of DN 600 at a slope of 5 ‰.</source>
        <translation>Nhấp vào đường DN 600 ở độ dốc 5 ‰.</translation>
    </message>
    <message>
        <source>The area is four times as large, and the water runs 59 % faster as well, with half as much wall for its area. To carry as much in the small pipe would take 40 times the slope.</source>
        <translation>Diện tích lớn gấp bốn, và vì thành ống trên mỗi đơn vị diện tích chỉ còn một nửa, nước còn chảy nhanh hơn 59 %. Ống nhỏ phải dốc gấp 40 lần mới tải được như vậy.</translation>
    </message>
    <message>
        <source>This flow is laminar. You double its velocity. What does the friction factor do?</source>
        <translation>Dòng này chảy tầng. Bạn tăng gấp đôi vận tốc. Hệ số ma sát thay đổi ra sao?</translation>
    </message>
    <message>
        <source>It halves</source>
        <translation>Giảm một nửa</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Không đổi</translation>
    </message>
    <message>
        <source>It doubles</source>
        <translation>Tăng gấp đôi</translation>
    </message>
    <message>
        <source>Drag the point to a Reynolds number of about 1500.</source>
        <translation>Kéo điểm tới số Reynolds khoảng 1500.</translation>
    </message>
    <message>
        <source>In laminar flow the factor is 64/Re. The layers of water slide over each other, and the roughness of the wall does not matter at all.</source>
        <translation>Ở dòng chảy tầng, hệ số bằng 64/Re. Các lớp nước trượt lên nhau, và độ nhám thành không có ảnh hưởng gì.</translation>
    </message>
    <message>
        <source>The flow is now very fast. You double its velocity again. What does the friction factor do?</source>
        <translation>Bây giờ dòng chảy rất nhanh. Bạn lại tăng gấp đôi vận tốc. Hệ số ma sát thay đổi ra sao?</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of a million.</source>
        <translation>Kéo điểm vượt quá số Reynolds một triệu.</translation>
    </message>
    <message>
        <source>The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. Between these two zones, both the roughness and the Reynolds number do.</source>
        <translation>Các mấu nhám giờ nhô khỏi lớp nhớt mỏng, nên chỉ độ nhám có ảnh hưởng. Giữa hai vùng này, cả độ nhám lẫn số Reynolds đều có ảnh hưởng.</translation>
    </message>
    <message>
        <source>The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?</source>
        <translation>Cùng một lưu lượng chảy trong ống ngày càng dốc. Năng lượng đơn vị mặt cắt thay đổi ra sao?</translation>
    </message>
    <message>
        <source>It keeps falling</source>
        <translation>Giảm mãi</translation>
    </message>
    <message>
        <source>It falls, then rises</source>
        <translation>Giảm rồi tăng</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Tăng mãi</translation>
    </message>
    <message>
        <source>Drag the point down to the nose of the curve.</source>
        <translation>Kéo điểm xuống tới mũi của đường cong.</translation>
    </message>
    <message>
        <source>At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it has the least energy that can carry it, and the smallest disturbance moves its surface far.</source>
        <translation>Lúc đầu độ sâu giảm nhiều hơn cột nước vận tốc tăng. Tại mũi, Fr = 1, dòng có năng lượng nhỏ nhất có thể, và một nhiễu động nhỏ cũng làm mặt nước dao động mạnh.</translation>
    </message>
    <message>
        <source>You lay the pipe steeper still. What does the critical depth do?</source>
        <translation>Bạn đặt ống dốc hơn nữa. Độ sâu phân giới thay đổi ra sao?</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Giảm</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>Tăng</translation>
    </message>
    <message>
        <source>Drag the point on along the lower branch, beyond a Froude number of 2.</source>
        <translation>Kéo tiếp điểm theo nhánh dưới, vượt quá số Froude bằng 2.</translation>
    </message>
    <message>
        <source>The critical depth depends only on the flow and the section, so the curve has not moved. The slope decides only where on it the water runs.</source>
        <translation>Độ sâu phân giới chỉ phụ thuộc lưu lượng và tiết diện, nên đường cong không dịch chuyển. Độ dốc chỉ quyết định dòng chảy nằm ở đâu trên đó.</translation>
    </message>
    <message>
        <source>Where the fitted formulas leave Colebrook</source>
        <translation>Các công thức thực nghiệm lệch khỏi Colebrook ở đâu</translation>
    </message>
    <message>
        <source>At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it give for a very fast flow?</source>
        <translation>Ở vận tốc thông thường này, Hazen-Williams khớp với Colebrook. Với dòng rất nhanh, nó cho tổn thất thế nào?</translation>
    </message>
    <message>
        <source>Too much</source>
        <translation>Quá lớn</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Gần như nhau</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Quá nhỏ</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of five million.</source>
        <translation>Kéo điểm vượt quá số Reynolds năm triệu.</translation>
    </message>
    <message>
        <source>The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve levels out. Too little loss is the unsafe side.</source>
        <translation>Trên biểu đồ này công thức là đường thẳng, nên vẫn giảm tiếp ở nơi đường Colebrook đã nằm ngang. Tổn thất quá nhỏ là thiên về không an toàn.</translation>
    </message>
    <message>
        <source>And how much does it give for a very slow flow?</source>
        <translation>Còn với dòng rất chậm thì sao?</translation>
    </message>
    <message>
        <source>Drag the point below a Reynolds number of ten thousand.</source>
        <translation>Kéo điểm xuống dưới số Reynolds mười nghìn.</translation>
    </message>
    <message>
        <source>A straight line can follow a curve only over a short stretch. Every fitted formula has such a range, which is why Gradeline states its deviation from Colebrook.</source>
        <translation>Đường thẳng chỉ bám được đường cong trên một đoạn ngắn. Công thức thực nghiệm nào cũng có phạm vi như vậy, nên Gradeline nêu độ lệch của nó so với Colebrook.</translation>
    </message>
    <message>
        <source>Job number</source>
        <translation>Mã dự án</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Chủ đầu tư</translation>
    </message>
    <message>
        <source>Firm</source>
        <translation>Đơn vị tư vấn</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Chọn %1</translation>
    </message>
    <message>
        <source>Lay at %1</source>
        <translation>Đặt dốc %1</translation>
    </message>
    <message>
        <source>laid at %1</source>
        <translation>đặt dốc %1</translation>
    </message>
    <message>
        <source>This formula takes metres and seconds.</source>
        <translation>Công thức này dùng mét và giây.</translation>
    </message>
    <message>
        <source>Heads</source>
        <translation>Cột nước</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Áp suất</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Độ dốc</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Quy phạm</translation>
    </message>
    <message>
        <source>More limits</source>
        <translation>Giới hạn khác</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Tuyến</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Giới hạn</translation>
    </message>
    <message>
        <source>The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.</source>
        <translation>Các số thay vào tính bằng foot, giây và slug, độ dốc là tỷ số thuần.</translation>
    </message>
    <message>
        <source>Not checked. %1</source>
        <translation>Chưa kiểm tra. %1</translation>
    </message>
    <message>
        <source>Shut-off pressure</source>
        <translation>Áp suất khi đóng van</translation>
    </message>
    <message>
        <source>Minimum full-bore velocity at n = 0.013</source>
        <translation>Vận tốc chảy đầy nhỏ nhất với n = 0,013</translation>
    </message>
    <message>
        <source>Foul (sanitary)</source>
        <translation>Nước thải</translation>
    </message>
    <message>
        <source>Found by iteration: the depth at which the Froude number is 1.</source>
        <translation>Tìm bằng phép lặp: độ sâu tại đó số Froude bằng 1.</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Tràn bờ</translation>
    </message>
    <message>
        <source>Haunch</source>
        <translation>Vát góc</translation>
    </message>
    <message>
        <source>Side slope</source>
        <translation>Hệ số mái</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Độ vượt cao</translation>
    </message>
    <message>
        <source>Sediment depth</source>
        <translation>Chiều dày cặn</translation>
    </message>
    <message>
        <source>This can be used only with: %1.</source>
        <translation>Mục này chỉ dùng cùng với: %1.</translation>
    </message>
    <message>
        <source>This can be used only with %1: %2.</source>
        <translation>Mục này chỉ dùng khi %1 là: %2.</translation>
    </message>
    <message>
        <source>The channel overflows: full to its banks it carries only %1.</source>
        <translation>Kênh bị tràn: khi đầy đến bờ chỉ tải được %1.</translation>
    </message>
    <message>
        <source>Water below the banks</source>
        <translation>Nước thấp hơn bờ</translation>
    </message>
    <message>
        <source>Area of the sediment</source>
        <translation>Diện tích lớp cặn</translation>
    </message>
    <message>
        <source>Wall under the sediment</source>
        <translation>Chu vi dưới lớp cặn</translation>
    </message>
    <message>
        <source>Width of the sediment</source>
        <translation>Bề rộng lớp cặn</translation>
    </message>
    <message>
        <source>full to the banks</source>
        <translation>đầy đến bờ</translation>
    </message>
    <message>
        <source>Box</source>
        <comment>a rectangular culvert</comment>
        <translation>Cống hộp</translation>
    </message>
    <message>
        <source>Open channel</source>
        <translation>Kênh hở</translation>
    </message>
    <message>
        <source>The inner width of a box, or that of a channel’s bed, which is 0 for a vee.</source>
        <translation>Bề rộng trong của cống hộp hoặc bề rộng đáy kênh, bằng 0 với kênh tam giác.</translation>
    </message>
    <message>
        <source>The inner height of a box, or that of a channel’s banks.</source>
        <translation>Chiều cao trong của cống hộp hoặc chiều cao bờ kênh.</translation>
    </message>
    <message>
        <source>The side of the 45° fillet in each of the four corners.</source>
        <translation>Cạnh của phần vát 45° ở mỗi góc trong bốn góc.</translation>
    </message>
    <message>
        <source>How far the water has to stay below the banks.</source>
        <translation>Khoảng mà mực nước phải thấp hơn bờ.</translation>
    </message>
    <message>
        <source>Depth and fill count from its surface. It is taken to be as rough as the wall.</source>
        <translation>Độ sâu và độ đầy tính từ mặt lớp cặn. Độ nhám lấy bằng độ nhám thành ống.</translation>
    </message>
    <message>
        <source>This leaves no room for the water.</source>
        <translation>Như vậy không còn chỗ cho nước.</translation>
    </message>
    <message>
        <source>Bed and banks</source>
        <translation>Đáy và bờ</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Cặn</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>Lưu lượng tính toán</translation>
    </message>
    <message>
        <source>“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.</source>
        <translation>“%1” không phải là thời gian kèm cường độ, như 5 min: 180 mm/h.</translation>
    </message>
    <message>
        <source>Available slope</source>
        <translation>Độ dốc sẵn có</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Số dân</translation>
    </message>
    <message>
        <source>Flow per person</source>
        <translation>Tiêu chuẩn thải</translation>
    </message>
    <message>
        <source>Peak factor formula</source>
        <translation>Cách tính đỉnh</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Hệ số không điều hòa</translation>
    </message>
    <message>
        <source>Trade flow and infiltration</source>
        <translation>Sản xuất và thấm</translation>
    </message>
    <message>
        <source>Mean foul flow</source>
        <translation>Lưu lượng thải trung bình</translation>
    </message>
    <message>
        <source>Peak foul flow</source>
        <translation>Lưu lượng thải lớn nhất</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Lưu vực</translation>
    </message>
    <message>
        <source>Runoff coefficient</source>
        <translation>Hệ số dòng chảy</translation>
    </message>
    <message>
        <source>C</source>
        <comment>symbol of the runoff coefficient</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Surface coefficient z</source>
        <translation>Hệ số mặt phủ z</translation>
    </message>
    <message>
        <source>Inlet time</source>
        <translation>Thời gian tập trung</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>Cường độ mưa</translation>
    </message>
    <message>
        <source>i</source>
        <comment>symbol of the rain intensity</comment>
        <translation>q</translation>
    </message>
    <message>
        <source>Rain table</source>
        <translation>Bảng mưa</translation>
    </message>
    <message>
        <source>Rain constant a</source>
        <translation>Tham số mưa a</translation>
    </message>
    <message>
        <source>Rain constant b</source>
        <translation>Tham số mưa b</translation>
    </message>
    <message>
        <source>Rain constant c</source>
        <translation>Tham số mưa c</translation>
    </message>
    <message>
        <source>Rain exponent n</source>
        <translation>Số mũ mưa n</translation>
    </message>
    <message>
        <source>20-minute rain intensity</source>
        <translation>Mưa 20 phút</translation>
    </message>
    <message>
        <source>Rain events per year</source>
        <translation>Số trận mưa mỗi năm</translation>
    </message>
    <message>
        <source>Rain exponent γ</source>
        <translation>Số mũ mưa γ</translation>
    </message>
    <message>
        <source>Return period in years</source>
        <translation>Chu kỳ lặp lại, năm</translation>
    </message>
    <message>
        <source>Storm flow</source>
        <translation>Lưu lượng nước mưa</translation>
    </message>
    <message>
        <source>The point at %1 is out of range.</source>
        <translation>Điểm tại %1 nằm ngoài phạm vi.</translation>
    </message>
    <message>
        <source>The point at %1 is out of order. The values of the first column have to increase.</source>
        <translation>Điểm tại %1 sai thứ tự. Cột đầu phải tăng dần.</translation>
    </message>
    <message>
        <source>These design rules have no peak factor formula. Choose one, or give %1.</source>
        <translation>Quy định này không có. Hãy chọn một cách, hoặc nhập %1.</translation>
    </message>
    <message>
        <source>From the table of %1, by the mean flow.</source>
        <translation>Theo bảng của %1, ứng với lưu lượng trung bình.</translation>
    </message>
    <message>
        <source>The people that the sewer serves.</source>
        <translation>Số người mà cống phục vụ.</translation>
    </message>
    <message>
        <source>The area that drains to it, for the rational method.</source>
        <translation>Diện tích chảy về cống, cho phương pháp cường độ giới hạn.</translation>
    </message>
    <message>
        <source>From people and rain</source>
        <translation>Theo số dân và mưa</translation>
    </message>
    <message>
        <source>As the design rules</source>
        <translation>Theo quy định</translation>
    </message>
    <message>
        <source>It is added without the peak factor.</source>
        <translation>Được cộng vào, không nhân hệ số không điều hòa.</translation>
    </message>
    <message>
        <source>This gives a flow of %1, which cannot be calculated.</source>
        <translation>Như vậy lưu lượng là %1, không thể tính được.</translation>
    </message>
    <message>
        <source>The rational method is meant for catchments of up to %1.</source>
        <translation>Phương pháp cường độ giới hạn dùng cho lưu vực đến %1.</translation>
    </message>
    <message>
        <source>Rain parameter</source>
        <translation>Thông số mưa</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Thời gian mưa</translation>
    </message>
    <message>
        <source>The rain has to last %1, but the table ends at %2.</source>
        <translation>Mưa phải kéo dài %1, nhưng bảng chỉ đến %2.</translation>
    </message>
    <message>
        <source>The formula gives no rain for so short a period.</source>
        <translation>Công thức không cho mưa với chu kỳ ngắn như vậy.</translation>
    </message>
    <message>
        <source>Durations with their intensities, such as a column of KOSTRA.</source>
        <translation>Các thời gian mưa kèm cường độ, ví dụ một cột của KOSTRA.</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>Theo công thức</translation>
    </message>
    <message>
        <source>The share of the rain that reaches the sewer, from 0 to 1.</source>
        <translation>Phần nước mưa chảy vào cống, từ 0 đến 1.</translation>
    </message>
    <message>
        <source>In place of the runoff coefficient, with the rain of SP 32.13330.</source>
        <translation>Thay cho hệ số dòng chảy, dùng với mưa theo SP 32.13330.</translation>
    </message>
    <message>
        <source>The time that the rain takes from the furthest point of the catchment to the pipe.</source>
        <translation>Thời gian nước mưa chảy từ điểm xa nhất của lưu vực đến cống.</translation>
    </message>
    <message>
        <source>From the rain table, between its points on logarithmic scales.</source>
        <translation>Theo bảng mưa, nội suy trên thang logarit.</translation>
    </message>
    <message>
        <source>A larger size is chosen rather than a steeper slope than this, unless the ground or self-cleansing requires that slope anyway.</source>
        <translation>Chọn cỡ lớn hơn thay vì độ dốc lớn hơn giá trị này, trừ khi địa hình hoặc điều kiện tự làm sạch đòi hỏi.</translation>
    </message>
    <message>
        <source>%1 is the smallest size that passes within the available slope, or at its slope for self-cleansing.</source>
        <translation>%1 là cỡ nhỏ nhất đạt trong độ dốc sẵn có, hoặc ở độ dốc tự làm sạch của nó.</translation>
    </message>
    <message>
        <source>To pass its checks the pipe needs %1, which is more than is available.</source>
        <translation>Để đạt các điều kiện, ống cần %1, lớn hơn độ dốc sẵn có.</translation>
    </message>
    <message>
        <source>The minimum slope at which this pipe passes its checks.</source>
        <translation>Độ dốc nhỏ nhất mà ống này đạt các điều kiện.</translation>
    </message>
    <message>
        <source>ha</source>
        <comment>unit</comment>
        <translation>ha</translation>
    </message>
    <message>
        <source>km²</source>
        <comment>unit</comment>
        <translation>km²</translation>
    </message>
    <message>
        <source>acre</source>
        <comment>unit</comment>
        <translation>acre</translation>
    </message>
    <message>
        <source>h</source>
        <comment>unit</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>l/s/ha</source>
        <comment>unit</comment>
        <translation>l/s/ha</translation>
    </message>
    <message>
        <source>mm/h</source>
        <comment>unit</comment>
        <translation>mm/h</translation>
    </message>
    <message>
        <source>mm/min</source>
        <comment>unit</comment>
        <translation>mm/min</translation>
    </message>
    <message>
        <source>in/h</source>
        <comment>unit</comment>
        <translation>in/h</translation>
    </message>
    <message>
        <source>m</source>
        <comment>symbol of the side slope</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>Design a sewer with manholes, one reach in each row</source>
        <translation>Thiết kế tuyến cống có giếng, mỗi hàng một đoạn</translation>
    </message>
    <message>
        <source>The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)</source>
        <translation>Trắc dọc dạng DXF, hoặc tệp đầu vào cho SWMM; cũng có .csv và .xlsx (line)</translation>
    </message>
    <message>
        <source>A line needs a method for gravity sewers.</source>
        <translation>Tuyến cần một phương pháp cho cống tự chảy.</translation>
    </message>
    <message>
        <source>A street with a side road</source>
        <translation>Một con phố có đường nhánh</translation>
    </message>
    <message>
        <source>The list needs the columns %1 and %2, with the names of the manholes.</source>
        <translation>Danh sách cần các cột %1 và %2, ghi tên giếng.</translation>
    </message>
    <message>
        <source>A line has one method for all its reaches.</source>
        <translation>Một tuyến dùng một phương pháp cho mọi đoạn.</translation>
    </message>
    <message>
        <source>SWMM needs a result for every reach, and %1 has none.</source>
        <translation>SWMM cần kết quả cho mọi đoạn, mà %1 chưa có.</translation>
    </message>
    <message>
        <source>Cumulative population</source>
        <translation>Tổng số dân</translation>
    </message>
    <message>
        <source>Cumulative catchment</source>
        <translation>Tổng lưu vực</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>Các đoạn</translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n đoạn</numerusform>
        </translation>
    </message>
    <message>
        <source>All reaches</source>
        <translation>Mọi đoạn</translation>
    </message>
    <message>
        <source>Long section %1. Lengths 1:%2, heights 1:%3</source>
        <translation>Trắc dọc %1. Tỷ lệ ngang 1:%2, đứng 1:%3</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Mặt đất</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Cự ly cộng dồn</translation>
    </message>
    <message>
        <source>The column “%1” was not read.</source>
        <translation>Cột “%1” không được đọc.</translation>
    </message>
    <message>
        <source>The line has no reaches yet.</source>
        <translation>Tuyến chưa có đoạn nào.</translation>
    </message>
    <message>
        <source>Sewer with manholes</source>
        <translation>Tuyến cống có giếng</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Cao độ</translation>
    </message>
    <message>
        <source>The manhole %1 has two ground levels, %2 and %3.</source>
        <translation>Giếng %1 có hai cao độ mặt đất, %2 và %3.</translation>
    </message>
    <message>
        <source>The manhole %1 has no ground level. Give it, or give %2.</source>
        <translation>Giếng %1 chưa có cao độ mặt đất. Hãy nhập nó, hoặc nhập %2.</translation>
    </message>
    <message>
        <source>The flow from %1 is not known, because that reach has an error.</source>
        <translation>Chưa biết lưu lượng từ %1, vì đoạn đó có lỗi.</translation>
    </message>
    <message>
        <source>The calculated flow is less than that of an upstream reach, so the upstream flow is used.</source>
        <translation>Tính theo tổng thì nhỏ hơn đoạn phía trên, nên lấy lưu lượng của đoạn đó.</translation>
    </message>
    <message>
        <source>An upstream reach carries more than the given flow: %1.</source>
        <translation>Một đoạn phía trên tải nhiều hơn giá trị nhập ở đây: %1.</translation>
    </message>
    <message>
        <source>An upstream reach has no result.</source>
        <translation>Một đoạn chảy vào chưa có kết quả.</translation>
    </message>
    <message>
        <source>A line has at most %1 reaches.</source>
        <translation>Một tuyến có tối đa %1 đoạn.</translation>
    </message>
    <message>
        <source>The flow that enters at the upstream manhole. It is passed on without a peak factor.</source>
        <translation>Phần chảy vào giếng đầu. Được chuyển tiếp nguyên vẹn.</translation>
    </message>
    <message>
        <source>The amount that enters at the upstream manhole. It is summed along the line.</source>
        <translation>Phần thêm vào ở giếng đầu. Được cộng dồn về cuối tuyến.</translation>
    </message>
    <message>
        <source>The total flow of the reach. It replaces the calculated flow.</source>
        <translation>Toàn bộ lưu lượng của đoạn, thay cho các tổng.</translation>
    </message>
    <message>
        <source>From the ground to the inside of the crown.</source>
        <translation>Từ mặt đất đến mép trong đỉnh cống.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>Từ mặt đất đến đáy cống.</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>Ngang đỉnh</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>Ngang đáy</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Ngang mực nước</translation>
    </message>
    <message>
        <source>If this is empty, the outfall is free.</source>
        <translation>Nếu để trống, cửa xả chảy tự do.</translation>
    </message>
    <message>
        <source>The share of the velocity head that is lost in each manhole.</source>
        <translation>Phần cột nước vận tốc bị mất ở mỗi giếng.</translation>
    </message>
    <message>
        <source>More than one reach leaves the manhole %1: to %2. A line cannot split.</source>
        <translation>Có hơn một đoạn đi ra từ giếng %1: đến %2. Tuyến không thể tách dòng.</translation>
    </message>
    <message>
        <source>The reaches run in a loop: %1.</source>
        <translation>Các đoạn tạo thành vòng kín: %1.</translation>
    </message>
    <message>
        <source>Give the name of the manhole.</source>
        <translation>Hãy nhập tên giếng.</translation>
    </message>
    <message>
        <source>The line ends at more than one manhole: %1.</source>
        <translation>Tuyến kết thúc ở hơn một giếng: %1.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Lớp đất phủ</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>thông lệ</translation>
    </message>
    <message>
        <source>Lay the pipe lower.</source>
        <translation>Hãy đặt ống thấp hơn.</translation>
    </message>
    <message>
        <source>Allow a flatter slope or less cover, or add a pump.</source>
        <translation>Hãy giảm độ dốc hoặc lớp đất phủ, hoặc dùng bơm.</translation>
    </message>
    <message>
        <source>No smaller than upstream</source>
        <translation>Không nhỏ hơn ống phía trên</translation>
    </message>
    <message>
        <source>No step up in the manhole</source>
        <translation>Đáy không dâng lên trong giếng</translation>
    </message>
    <message>
        <source>The pipe has no fall, so it never drains.</source>
        <translation>Ống không dốc xuống nên không bao giờ cạn nước.</translation>
    </message>
    <message>
        <source>Without a fall there is no normal depth to check.</source>
        <translation>Không có độ dốc thì không có độ sâu chảy đều để kiểm tra.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>Nước thấp hơn mặt đất</translation>
    </message>
    <message>
        <source>water levels along the line</source>
        <translation>đường mực nước dọc tuyến</translation>
    </message>
    <message>
        <source>A downstream reach has no result.</source>
        <translation>Một đoạn phía dưới chưa có kết quả.</translation>
    </message>
    <message>
        <source>Upstream ground level</source>
        <translation>Cao độ mặt đất đầu</translation>
    </message>
    <message>
        <source>Downstream ground level</source>
        <translation>Cao độ mặt đất cuối</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>Nhập lưu</translation>
    </message>
    <message>
        <source>Minimum cover</source>
        <translation>Lớp đất phủ nhỏ nhất</translation>
    </message>
    <message>
        <source>Maximum depth</source>
        <translation>Độ sâu chôn lớn nhất</translation>
    </message>
    <message>
        <source>Pipe alignment at manholes</source>
        <translation>Cách nối cống</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>Mực nước cửa xả</translation>
    </message>
    <message>
        <source>Manhole loss coefficient</source>
        <translation>Hệ số tổn thất ở giếng</translation>
    </message>
    <message>
        <source>Upstream cover</source>
        <translation>Lớp đất phủ đầu đoạn</translation>
    </message>
    <message>
        <source>Downstream cover</source>
        <translation>Lớp đất phủ cuối đoạn</translation>
    </message>
    <message>
        <source>Upstream drop</source>
        <translation>Chuyển bậc đầu đoạn</translation>
    </message>
    <message>
        <source>Flow time</source>
        <translation>Thời gian chảy</translation>
    </message>
    <message>
        <source>Upstream water level</source>
        <translation>Mực nước đầu đoạn</translation>
    </message>
    <message>
        <source>Downstream water level</source>
        <translation>Mực nước cuối đoạn</translation>
    </message>
    <message>
        <source>Water level in the manhole</source>
        <translation>Mực nước trong giếng</translation>
    </message>
    <message>
        <source>One of the ground levels is wrong.</source>
        <translation>Một trong các cao độ mặt đất bị sai.</translation>
    </message>
    <message>
        <source>If a name is mistyped, a flow is missing downstream.</source>
        <translation>Nếu gõ sai một tên, phía dưới sẽ thiếu lưu lượng.</translation>
    </message>
    <message>
        <source>The given flow may be too small.</source>
        <translation>Lưu lượng đã nhập có thể quá nhỏ.</translation>
    </message>
    <message>
        <source>Link to the other reaches</source>
        <translation>Liên kết với các đoạn khác</translation>
    </message>
    <message>
        <source>This view needs a pipe that falls.</source>
        <translation>Khung nhìn này cần ống có độ dốc.</translation>
    </message>
    <message>
        <source>Checks, each where it is closest to its limit</source>
        <translation>Các điều kiện, mỗi điều kiện ở đoạn bất lợi nhất</translation>
    </message>
    <message>
        <source>Ground, upper</source>
        <translation>Mặt đất đầu</translation>
    </message>
    <message>
        <source>Ground, lower</source>
        <translation>Mặt đất cuối</translation>
    </message>
    <message>
        <source>Invert, upper</source>
        <translation>Đáy cống đầu</translation>
    </message>
    <message>
        <source>Invert, lower</source>
        <translation>Đáy cống cuối</translation>
    </message>
    <message>
        <source>Give one number: how far the bank runs sideways for a rise of 1.</source>
        <translation>Hãy nhập một số: chiều ngang của mái ứng với một đơn vị chiều cao.</translation>
    </message>
    <message>
        <source>The water at the outfall stands above the ground at %1.</source>
        <translation>Mực nước cửa xả cao hơn mặt đất tại %1.</translation>
    </message>
    <message>
        <source>Rules that were made for pipes do not apply to an open channel. Give your own limits, and the roughness of its lining: earth and grass are far rougher than a pipe.</source>
        <translation>Quy định cho ống không áp dụng cho kênh hở. Hãy nhập giới hạn riêng và độ nhám của lớp lót: đất và cỏ nhám hơn ống nhiều.</translation>
    </message>
    <message>
        <source>Cover, upper</source>
        <translation>Đất phủ đầu</translation>
    </message>
    <message>
        <source>Cover, lower</source>
        <translation>Đất phủ cuối</translation>
    </message>
    <message>
        <source>The flow includes rain, but the sewer system is set to foul.</source>
        <translation>Lưu lượng có nước mưa, nhưng cống lại được chọn là cống nước thải.</translation>
    </message>
    <message>
        <source>Pumps and energy</source>
        <translation>Bơm và năng lượng</translation>
    </message>
    <message>
        <source>“%1” is not a distance with its level, such as 400 m: 320 m.</source>
        <translation>“%1” không phải là khoảng cách kèm cao độ, ví dụ 400 m: 320 m.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n điểm</numerusform>
        </translation>
    </message>
    <message>
        <source>At %1, lay the pipe at %2 or lower.</source>
        <translation>Tại %1, đặt ống ở cao độ %2 hoặc thấp hơn.</translation>
    </message>
    <message>
        <source>Put air valves on the summits, and pump over them.</source>
        <translation>Đặt van khí ở các điểm cao và bơm vượt qua chúng.</translation>
    </message>
    <message>
        <source>%1 Or: %2</source>
        <comment>two pieces of advice</comment>
        <translation>%1 Hoặc: %2</translation>
    </message>
    <message>
        <source>Profile and local losses</source>
        <translation>Trắc dọc và tổn thất cục bộ</translation>
    </message>
    <message>
        <source>Water hammer</source>
        <translation>Nước va</translation>
    </message>
    <message>
        <source>The water level, or the head, to reach at the outlet.</source>
        <translation>Mực nước, hoặc cao độ đo áp, cần đạt ở cuối ống.</translation>
    </message>
    <message>
        <source>The water level at the inlet, on the datum of the profile.</source>
        <translation>Mực nước ở đầu ống, theo hệ cao độ của trắc dọc.</translation>
    </message>
    <message>
        <source>Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. The last distance is the length.</source>
        <translation>Khoảng cách dọc ống kèm cao độ, ví dụ 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. Khoảng cách cuối cùng là chiều dài.</translation>
    </message>
    <message>
        <source>With air valves, the water has to be lifted over every summit.</source>
        <translation>Khi có van khí, nước phải được nâng qua mọi điểm cao.</translation>
    </message>
    <message>
        <source>The pressure head that is required at the high point, or everywhere on the profile.</source>
        <translation>Phần phải còn lại tại điểm cao, hoặc ở mọi nơi trên trắc dọc.</translation>
    </message>
    <message>
        <source>Identical pumps that run in parallel, each with the given curve.</source>
        <translation>Các bơm giống nhau chạy đồng thời, mỗi bơm có đường đặc tính đã cho.</translation>
    </message>
    <message>
        <source>As a share of the speed that the curve is for.</source>
        <translation>Tính theo tỷ lệ với tốc độ ứng với đường đặc tính.</translation>
    </message>
    <message>
        <source>Give at least two points: the inlet and the outlet.</source>
        <translation>Hãy nhập ít nhất hai điểm: đầu ống và cuối ống.</translation>
    </message>
    <message>
        <source>The first point is the inlet, so its distance has to be 0.</source>
        <translation>Điểm đầu tiên là đầu ống, nên khoảng cách phải bằng 0.</translation>
    </message>
    <message>
        <source>It contradicts the profile, which ends at %1.</source>
        <translation>Giá trị này mâu thuẫn với trắc dọc, vốn kết thúc ở %1.</translation>
    </message>
    <message>
        <source>Full, as a siphon</source>
        <translation>Đầy, như xi phông</translation>
    </message>
    <message>
        <source>With air valves</source>
        <translation>Có van khí</translation>
    </message>
    <message>
        <source>The pump runs faster than the speed of its curve. Ask the manufacturer whether the pump and its motor allow this.</source>
        <translation>Bơm quay nhanh hơn tốc độ của đường đặc tính. Hãy hỏi xem bơm và động cơ có chịu được không.</translation>
    </message>
    <message>
        <source>Before %1, the level changes by more than the length of the pipe. Distances run along the pipe; check their unit.</source>
        <translation>Trước %1, cao độ thay đổi nhiều hơn chiều dài ống. Khoảng cách tính dọc theo ống; hãy kiểm tra đơn vị.</translation>
    </message>
    <message>
        <source>The air valves are open, and the pipe runs part full: %1.</source>
        <translation>Các van khí đang mở và ống chảy không đầy: %1.</translation>
    </message>
    <message>
        <source>Gravity cannot carry the water over the summit. A pump with %1 is needed.</source>
        <translation>Độ chênh cao không đủ đưa nước qua điểm cao. Cần bơm có cột áp %1.</translation>
    </message>
    <message>
        <source>At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water column may separate.</source>
        <translation>Tại %2, đường đo áp thấp hơn ống %1. Khí sẽ tích tụ ở đó và cột nước có thể bị đứt.</translation>
    </message>
    <message>
        <source>Summits, for air valves: %1.</source>
        <translation>Các điểm cao, để đặt van khí: %1.</translation>
    </message>
    <message>
        <source>Low points, for washouts: %1.</source>
        <translation>Các điểm thấp, để đặt van xả cặn: %1.</translation>
    </message>
    <message>
        <source>It needs %1, or %2.</source>
        <translation>Cần có %1, hoặc %2.</translation>
    </message>
    <message>
        <source>No speed from %1 to %2 gives this flow.</source>
        <translation>Không có tốc độ nào từ %1 đến %2 cho lưu lượng này.</translation>
    </message>
    <message>
        <source>The pump does not run steadily at this flow: its curve rises here.</source>
        <translation>Bơm không chạy ổn định ở lưu lượng này: đường đặc tính đang đi lên.</translation>
    </message>
    <message>
        <source>Height of the summit</source>
        <translation>Chiều cao của điểm cao khống chế</translation>
    </message>
    <message>
        <source>Height of the lowest point</source>
        <translation>Chiều cao của điểm thấp nhất</translation>
    </message>
    <message>
        <source>From the given curve, with its flows times the number of pumps and their speed, and its heads times the square of the speed.</source>
        <translation>Từ đường đặc tính đã cho, lưu lượng nhân với số bơm và tốc độ, cột áp nhân với bình phương tốc độ.</translation>
    </message>
    <message>
        <source>Above the source, at %1. It needs more head than the outlet.</source>
        <translation>So với nguồn, tại %1. Điểm này cần cột áp lớn hơn cuối ống.</translation>
    </message>
    <message>
        <source>Its level at %1, where the pressure is lowest.</source>
        <translation>Cao độ của nó tại %1, nơi áp suất nhỏ nhất.</translation>
    </message>
    <message>
        <source>Its air valve is open.</source>
        <translation>Van khí tại đó đang mở.</translation>
    </message>
    <message>
        <source>Above the source.</source>
        <translation>So với nguồn.</translation>
    </message>
    <message>
        <source>Profile</source>
        <comment>of a route</comment>
        <translation>Trắc dọc</translation>
    </message>
    <message>
        <source>Level of the pipe</source>
        <translation>Cao độ ống</translation>
    </message>
    <message>
        <source>Source level</source>
        <translation>Mực nước nguồn</translation>
    </message>
    <message>
        <source>Delivery level</source>
        <translation>Mực nước nơi nhận</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Các điểm cao</translation>
    </message>
    <message>
        <source>Minimum steady head</source>
        <translation>Cột áp làm việc nhỏ nhất</translation>
    </message>
    <message>
        <source>Distance to the minimum head</source>
        <translation>Khoảng cách đến cột áp nhỏ nhất</translation>
    </message>
    <message>
        <source>Maximum steady head</source>
        <translation>Cột áp làm việc lớn nhất</translation>
    </message>
    <message>
        <source>Duty pumps in parallel</source>
        <translation>Số bơm song song</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>Tốc độ bơm</translation>
    </message>
    <message>
        <source>Flow per pump</source>
        <translation>Lưu lượng mỗi bơm</translation>
    </message>
    <message>
        <source>Shaft power per pump</source>
        <translation>Công suất trục mỗi bơm</translation>
    </message>
    <message>
        <source>Hydraulic energy per volume</source>
        <translation>Năng lượng thủy lực theo thể tích</translation>
    </message>
    <message>
        <source>Shaft energy per volume</source>
        <translation>Năng lượng trên trục theo thể tích</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Phải là số nguyên.</translation>
    </message>
    <message>
        <source>The profile may be wrong.</source>
        <translation>Trắc dọc có thể sai.</translation>
    </message>
    <message>
        <source>The source level may be wrong.</source>
        <translation>Mực nước nguồn có thể sai.</translation>
    </message>
    <message>
        <source>m³</source>
        <comment>unit</comment>
        <translation>m³</translation>
    </message>
    <message>
        <source>l</source>
        <comment>unit</comment>
        <translation>l</translation>
    </message>
    <message>
        <source>ft³</source>
        <comment>unit</comment>
        <translation>ft³</translation>
    </message>
    <message>
        <source>gal</source>
        <comment>unit</comment>
        <translation>gal</translation>
    </message>
    <message>
        <source>J/m³</source>
        <comment>unit</comment>
        <translation>J/m³</translation>
    </message>
    <message>
        <source>kWh/m³</source>
        <comment>unit</comment>
        <translation>kWh/m³</translation>
    </message>
    <message>
        <source>kWh/kgal</source>
        <comment>unit</comment>
        <translation>kWh/kgal</translation>
    </message>
    <message>
        <source>ft·lbf/ft³</source>
        <comment>unit</comment>
        <translation>ft·lbf/ft³</translation>
    </message>
    <message numerus="yes">
        <source>%n pump(s)</source>
        <translation>
            <numerusform>%n bơm</numerusform>
        </translation>
    </message>
    <message>
        <source>One pump</source>
        <translation>Một bơm</translation>
    </message>
    <message>
        <source>One pump at %1</source>
        <translation>Một bơm ở %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Vị trí</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Điểm cao</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Điểm thấp</translation>
    </message>
    <message>
        <source>Part full</source>
        <translation>Chảy không đầy</translation>
    </message>
    <message>
        <source>All local losses are taken just behind the inlet, which is the safe side.</source>
        <translation>Mọi tổn thất cục bộ được đặt ngay sau đầu ống, thiên về an toàn.</translation>
    </message>
    <message>
        <source>Rating, %1</source>
        <translation>Áp suất danh nghĩa, %1</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Theo thiết kế</translation>
    </message>
    <message>
        <source>The pipe starts %1 above the water that it draws from. Check the source level.</source>
        <translation>Ống bắt đầu cao hơn nguồn nước %1. Hãy kiểm tra mực nước nguồn.</translation>
    </message>
    <message>
        <source>An open air valve leaves no pressure. Raise the delivery level.</source>
        <translation>Van khí mở thì không còn áp suất. Hãy nâng mực nước nơi nhận.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Đang mô phỏng…</translation>
    </message>
    <message>
        <source>Close the valve in %1, and give the pump a vessel with %2 of air.</source>
        <translation>Đóng van trong %1 và lắp cho bơm bình khí có %2 khí.</translation>
    </message>
    <message>
        <source>Close the valve in %1.</source>
        <translation>Đóng van trong %1.</translation>
    </message>
    <message>
        <source>Give the pump a vessel with %1 of air.</source>
        <translation>Lắp cho bơm bình khí có %1 khí.</translation>
    </message>
    <message>
        <source>Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Đóng van chậm hơn hay bình khí đều không đủ. Hãy chọn ống bền hơn hoặc lớn hơn, hoặc hạ thấp các điểm cao.</translation>
    </message>
    <message>
        <source>Protect the main against the surge, or take another pipe.</source>
        <translation>Hãy chống nước va cho tuyến ống, hoặc chọn ống khác.</translation>
    </message>
    <message>
        <source>Minimum pressure with surge</source>
        <translation>Áp suất nhỏ nhất khi có nước va</translation>
    </message>
    <message>
        <source>vapour pressure</source>
        <translation>áp suất hơi bão hòa</translation>
    </message>
    <message>
        <source>The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once.</source>
        <translation>Thời gian lưu lượng bơm giảm đều về không. Khi có bình khí, bơm dừng ngay.</translation>
    </message>
    <message>
        <source>The air volume of a vessel at the pump, in steady flow.</source>
        <translation>Lượng khí trong bình đặt tại bơm, khi dòng chảy ổn định.</translation>
    </message>
    <message>
        <source>ζ of the flow that returns into the vessel, at the velocity in the main.</source>
        <translation>ζ của dòng chảy ngược vào bình, tính theo vận tốc trong ống chính.</translation>
    </message>
    <message>
        <source>Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.</source>
        <translation>Nhập để mô phỏng van đóng ở cuối ống; 0 là đóng tức thời.</translation>
    </message>
    <message>
        <source>A gate valve cuts the flow only at the end of its stroke.</source>
        <translation>Van cổng chỉ cắt dòng chảy ở cuối hành trình.</translation>
    </message>
    <message>
        <source>Water boils at −10 m. Thin pipes and drinking water may need more.</source>
        <translation>Nước sôi ở −10 m. Ống thành mỏng và nước uống có thể cần cao hơn.</translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe’s series does not give it.</source>
        <translation>Tính nước va cần giá trị này, mà dãy ống không cho.</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Mô phỏng</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Bỏ qua</translation>
    </message>
    <message>
        <source>It is checked only until column separation.</source>
        <translation>Chỉ thỏa mãn cho đến khi cột nước bị đứt.</translation>
    </message>
    <message>
        <source>It is simulated with %1.</source>
        <translation>Được mô phỏng khi có %1.</translation>
    </message>
    <message>
        <source>An air vessel is sized for the pump trip, so that cannot be left out.</source>
        <translation>Bình khí được chọn cho sự cố dừng bơm, nên không thể bỏ qua sự cố này.</translation>
    </message>
    <message>
        <source>No value protects this main. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Không giá trị nào bảo vệ được tuyến ống này. Hãy chọn ống bền hơn hoặc lớn hơn, hoặc hạ thấp các điểm cao.</translation>
    </message>
    <message>
        <source>This main loses too much head for its surge to be simulated.</source>
        <translation>Tuyến ống này tổn thất quá lớn nên không mô phỏng được nước va.</translation>
    </message>
    <message>
        <source>The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less.</source>
        <translation>Quá trình quá dài để mô phỏng, vì sóng chạy hết tuyến ống này trong %1. Hãy kiểm tra đơn vị, hoặc lấy giá trị nhỏ hơn.</translation>
    </message>
    <message>
        <source>Area falls evenly</source>
        <translation>Diện tích giảm đều</translation>
    </message>
    <message>
        <source>Flow falls evenly</source>
        <translation>Lưu lượng giảm đều</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump.</source>
        <translation>Cuối ống đóng trong %1 (%2), khi bơm vẫn chạy.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), while the inlet keeps its head.</source>
        <translation>Cuối ống đóng trong %1 (%2), cột áp đầu ống không đổi.</translation>
    </message>
    <message>
        <source>The pump’s flow falls linearly to zero in %1, behind a check valve.</source>
        <translation>Lưu lượng bơm giảm đều về không trong %1, sau van một chiều.</translation>
    </message>
    <message>
        <source>The pump stops at once, behind a check valve.</source>
        <translation>Bơm dừng ngay, sau van một chiều.</translation>
    </message>
    <message>
        <source>A main that runs part full cannot be simulated.</source>
        <translation>Không thể mô phỏng tuyến ống chảy không đầy.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the valve starts to close. The simulation stops there.</source>
        <translation>Cột nước bị đứt tại %1, sau %2 kể từ khi van bắt đầu đóng. Mô phỏng dừng ở đó.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the pump trips. The simulation stops there.</source>
        <translation>Cột nước bị đứt tại %1, sau %2 kể từ khi bơm dừng. Mô phỏng dừng ở đó.</translation>
    </message>
    <message>
        <source>The peak when the columns rejoin is not simulated, and may be far higher.</source>
        <translation>Đỉnh áp khi cột nước nhập lại không được mô phỏng và có thể cao hơn nhiều.</translation>
    </message>
    <message>
        <source>The air valves would let air in, which is not simulated.</source>
        <translation>Các van khí sẽ hút khí vào, điều này không được mô phỏng.</translation>
    </message>
    <message>
        <source>The extremes still change with finer cells, so they are uncertain.</source>
        <translation>Các cực trị còn thay đổi khi chia lưới mịn hơn, nên chưa chắc chắn.</translation>
    </message>
    <message>
        <source>The surge is that of a straight pipe between the two water levels.</source>
        <translation>Nước va được tính cho ống thẳng nối hai mực nước.</translation>
    </message>
    <message>
        <source>At %1, by the method of characteristics with %2 cells over %3.</source>
        <translation>Tại %1, theo phương pháp đường đặc trưng với %2 đoạn trong %3.</translation>
    </message>
    <message>
        <source>The minimum value with which the simulation passes.</source>
        <translation>Giá trị nhỏ nhất mà mô phỏng đạt yêu cầu.</translation>
    </message>
    <message>
        <source>Surge by formula</source>
        <translation>Nước va theo công thức</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Van</translation>
    </message>
    <message>
        <source>Pump trip</source>
        <translation>Sự cố dừng bơm</translation>
    </message>
    <message>
        <source>Run-down time</source>
        <translation>Thời gian dừng bơm</translation>
    </message>
    <message>
        <source>Initial air volume</source>
        <translation>Khí trong bình</translation>
    </message>
    <message>
        <source>Minimum allowed surge head</source>
        <translation>Cột áp nước va cho phép</translation>
    </message>
    <message>
        <source>Distance to the maximum surge head</source>
        <translation>Khoảng cách đến cột áp nước va lớn nhất</translation>
    </message>
    <message>
        <source>Distance to the minimum surge head</source>
        <translation>Khoảng cách đến cột áp nước va nhỏ nhất</translation>
    </message>
    <message>
        <source>Maximum air volume</source>
        <translation>Thể tích khí lớn nhất</translation>
    </message>
    <message>
        <source>Time to column separation</source>
        <translation>Thời gian đến khi đứt cột nước</translation>
    </message>
    <message>
        <source>The steady main as an input file for EPANET (calc)</source>
        <translation>Tuyến ống ở chế độ ổn định thành tệp đầu vào cho EPANET (calc)</translation>
    </message>
    <message>
        <source>EPANET needs a value above zero for this.</source>
        <translation>EPANET cần giá trị lớn hơn không ở đây.</translation>
    </message>
    <message>
        <source>Why a slow valve can still hammer</source>
        <translation>Vì sao van đóng chậm vẫn gây nước va</translation>
    </message>
    <message>
        <source>This valve shuts in half a second, and the head rises by about 85 m. You shut it four times as slowly. How much is left of the rise?</source>
        <translation>Van này đóng trong nửa giây và cột áp tăng khoảng 85 m. Bạn đóng chậm hơn bốn lần. Độ tăng còn lại bao nhiêu?</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Một phần tư</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>Một nửa</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Toàn bộ</translation>
    </message>
    <message>
        <source>Play the wave, and see how long it takes to come back. Then type a closure time of 2 s.</source>
        <translation>Cho sóng chạy và xem bao lâu thì nó quay lại. Rồi nhập thời gian đóng van 2 s.</translation>
    </message>
    <message>
        <source>Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise.</source>
        <translation>Áp chỉ giảm khi sóng từ bể quay về, sau 2,5 s. Trước đó, mọi phần vận tốc bị van chặn đều thành cột áp: a·v/g, theo Joukowsky.</translation>
    </message>
    <message>
        <source>For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?</source>
        <translation>Với 20 s, công thức Michaud cho một phần tám độ tăng đó. Van cổng này thực sự gây ra bao nhiêu?</translation>
    </message>
    <message>
        <source>An eighth</source>
        <translation>Một phần tám</translation>
    </message>
    <message>
        <source>Type a closure time of 20 s, and see when the head starts to rise.</source>
        <translation>Nhập thời gian đóng van 20 s và xem khi nào cột áp bắt đầu tăng.</translation>
    </message>
    <message>
        <source>The formula assumes that the flow falls evenly. A gate hardly slows the water until it is nearly shut, and then stops it within the last second or two. That is still a sudden closure.</source>
        <translation>Công thức giả thiết lưu lượng giảm đều. Van cổng hầu như không hãm nước cho tới khi gần kín, rồi chặn nó trong một hai giây cuối. Đó vẫn là đóng đột ngột.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Mô phỏng</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Thời gian</translation>
    </message>
    <message>
        <source>Valve closure</source>
        <translation>Đóng van</translation>
    </message>
    <message>
        <source>Vapour line</source>
        <translation>Đường hóa hơi</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>Cột nước bị đứt</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>Dòng ổn định</translation>
    </message>
    <message>
        <source>Choose an event, to see the maximum and minimum head along the main.</source>
        <translation>Chọn sự cố để xem cột áp lớn nhất và nhỏ nhất dọc tuyến ống.</translation>
    </message>
    <message>
        <source>Trip the pump</source>
        <translation>Dừng bơm</translation>
    </message>
    <message>
        <source>Close the outlet</source>
        <translation>Đóng van cuối</translation>
    </message>
    <message>
        <source>At the maximum head</source>
        <translation>Nơi cột áp lớn nhất</translation>
    </message>
    <message>
        <source>At the minimum head</source>
        <translation>Nơi cột áp nhỏ nhất</translation>
    </message>
    <message>
        <source>At the inlet</source>
        <translation>Tại đầu ống</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>Giữa tuyến</translation>
    </message>
    <message>
        <source>At the outlet</source>
        <translation>Tại cuối ống</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Sự cố</translation>
    </message>
    <message>
        <source>By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The steady losses are spread evenly as friction. The envelope covers all simulated events.</source>
        <translation>Theo phương pháp đường đặc trưng (Wylie và Streeter 1993), cho một ống với một vận tốc sóng. Tổn thất ổn định được rải đều như ma sát. Đường bao gồm mọi sự cố đã mô phỏng.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <comment>an event and a distance</comment>
        <translation>%1, tại %2</translation>
    </message>
    <message>
        <source>The losses of the gate valve are Weisbach’s, from memory and unconfirmed.</source>
        <translation>Tổn thất của van cổng lấy theo Weisbach, từ trí nhớ và chưa được xác nhận.</translation>
    </message>
    <message>
        <source>atmospheric pressure</source>
        <translation>áp suất khí quyển</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Tự động</translation>
    </message>
    <message>
        <source>A power failure. If this is automatic, it is simulated once a closure time, a run-down time or a vessel is given.</source>
        <translation>Mất điện. Ở chế độ tự động, sự cố này được mô phỏng khi đã cho thời gian đóng van, thời gian dừng bơm hoặc bình khí.</translation>
    </message>
    <message>
        <source>The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger than %2, with a reserve of water.</source>
        <translation>Bơm dừng ngay và bình có %1 khí làm việc thay. Bình phải lớn hơn %2, kèm lượng nước dự trữ.</translation>
    </message>
    <message>
        <source>Vessel’s inflow loss ζ</source>
        <translation>Tổn thất vào bình ζ</translation>
    </message>
    <message>
        <source>Maximum head with surge</source>
        <translation>Cột áp lớn nhất khi nước va</translation>
    </message>
    <message>
        <source>Minimum head with surge</source>
        <translation>Cột áp nhỏ nhất khi nước va</translation>
    </message>
    <message>
        <source>Simulated rise</source>
        <translation>Độ tăng theo mô phỏng</translation>
    </message>
    <message>
        <source>Envelope until column separation</source>
        <translation>Đường bao trước khi đứt</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Đường bao</translation>
    </message>
    <message>
        <source>The series has no wall thickness, so that of class K9 is used: %1.</source>
        <translation>Dãy ống không có chiều dày thành, nên sẽ điền chiều dày cấp K9: %1.</translation>
    </message>
    <message>
        <source>Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming check valve, and the creep of plastic.</source>
        <translation>Không mô hình hóa: túi hơi, van khí, quán tính của bơm, dòng qua bơm đã dừng, va đập van một chiều và từ biến của nhựa.</translation>
    </message>
    <message>
        <source>The vessel’s water stands at the first level of the route. Its air is polytropic with the exponent 1.2, and the atmosphere is 10.33 m.</source>
        <translation>Nước trong bình ở cao độ đầu tiên của tuyến. Khí biến đổi đa biến với số mũ 1,2, và áp suất khí quyển là 10,33 m.</translation>
    </message>
    <message>
        <source>Any pump can lose its power. Simulate this under %1.</source>
        <translation>Bơm nào cũng có thể bị mất điện. Hãy bật mô phỏng ở mục %1.</translation>
    </message>
    <message>
        <source>If the outlet has a valve, it needs %1.</source>
        <translation>Nếu cuối ống có van thì cần có %1.</translation>
    </message>
    <message>
        <source>A pump’s head rises as the valve closes, so it needs %1.</source>
        <translation>Cột áp của bơm tăng khi van đóng, nên cần có %1.</translation>
    </message>
    <message>
        <source>A pipe for gravity flow has no pressure rating.</source>
        <translation>Ống tự chảy không có cấp áp lực.</translation>
    </message>
    <message>
        <source>For this flow of %2, take %1.</source>
        <translation>Với lưu lượng %2 này, hãy chọn %1.</translation>
    </message>
    <message>
        <source>This may be an input, or a result of an earlier run. Remove the columns of that run’s results.</source>
        <translation>Đây có thể là số liệu đầu vào hoặc kết quả của lần tính trước. Hãy xóa các cột kết quả của lần tính đó.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump and its vessel.</source>
        <translation>Cuối ống đóng trong %1 (%2), khi bơm vẫn chạy cùng bình khí.</translation>
    </message>
    <message>
        <source>The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in.</source>
        <translation>Nước va gây chân không %1, có thể làm bẹp ống thành mỏng hoặc hút chất bẩn vào. Hãy giới hạn bằng %2.</translation>
    </message>
    <message>
        <source>%1 The pressure head stays between %2 and %3.</source>
        <translation>%1 Cột áp nằm trong khoảng từ %2 đến %3.</translation>
    </message>
    <message>
        <source>A slower closure is not always gentler, so also try the time that the valve really takes.</source>
        <translation>Đóng chậm hơn không phải lúc nào cũng êm hơn, nên hãy thử cả thời gian đóng thực tế của van.</translation>
    </message>
    <message>
        <source>The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)</source>
        <translation>Đơn vị cho mọi cột chưa có đơn vị, ví dụ m;mm;l/s;‰ (batch, line)</translation>
    </message>
    <message>
        <source>A table of the manholes, with their levels, positions and inflows (line)</source>
        <translation>Bảng các giếng, với cao độ, vị trí và nhập lưu (line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the manholes, or none (line)</source>
        <translation>Trang tính chứa các giếng, hoặc none (line)</translation>
    </message>
    <message>
        <source>A field for all rows that have none of their own (batch, line)</source>
        <translation>Một trường cho mọi dòng không có giá trị riêng (batch, line)</translation>
    </message>
    <message>
        <source>%1 A project cannot keep this remark. Correct the list, or give --waive %2.</source>
        <translation>%1 Dự án không lưu được ghi chú này. Hãy sửa danh sách, hoặc dùng --waive %2.</translation>
    </message>
    <message>
        <source>The manholes are read from the sheet “%1”. With --manhole-sheet you can choose another, or none.</source>
        <translation>Các giếng được đọc từ trang tính “%1”. Dùng --manhole-sheet để chọn trang khác, hoặc none.</translation>
    </message>
    <message>
        <source>“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. Lengths and levels take m or ft, and sizes take mm or in.</source>
        <translation>Không dùng được “%1” ở đây. Hãy ghi các đơn vị cách nhau bằng dấu chấm phẩy, như m;mm;l/s;‰. Chiều dài và cao độ dùng m hoặc ft, cỡ ống dùng mm hoặc in.</translation>
    </message>
    <message>
        <source>In the table of manholes: %1</source>
        <translation>Trong bảng giếng: %1</translation>
    </message>
    <message>
        <source>These columns of the series were not read: %1. A column needs a known heading, with its unit.</source>
        <translation>Các cột sau của loại ống không được đọc: %1. Mỗi cột cần một tiêu đề đã biết, kèm đơn vị.</translation>
    </message>
    <message>
        <source>The sum in the list is greater, so a load may be missing.</source>
        <translation>Tổng trong danh sách lớn hơn, nên có thể thiếu một phần lưu lượng.</translation>
    </message>
    <message>
        <source>This is less than the %1 of the upstream reaches.</source>
        <translation>Giá trị này nhỏ hơn %1 của các đoạn phía trên.</translation>
    </message>
    <message>
        <source>The column %1, with the names of the manholes, is missing.</source>
        <translation>Thiếu cột %1 chứa tên các giếng.</translation>
    </message>
    <message>
        <source>%1 is not used in the row of %2, since no reach leaves it.</source>
        <translation>%1 không được dùng ở dòng của %2, vì không có đoạn nào đi ra từ đó.</translation>
    </message>
    <message>
        <source>The values of a pipe must be in the row of its upstream manhole.</source>
        <translation>Số liệu của cống phải nằm ở dòng của giếng đầu đoạn.</translation>
    </message>
    <message>
        <source>The chainage turns back after %1. For a line with branches, add the column %2.</source>
        <translation>Cự ly cộng dồn quay ngược lại sau %1. Với tuyến có nhánh, hãy thêm cột %2.</translation>
    </message>
    <message>
        <source>The rows are read from the head down to the outfall, but the ground rises. If the list starts at the outfall, reverse its rows.</source>
        <translation>Các dòng được đọc từ đầu tuyến đến cửa xả, nhưng mặt đất lại cao dần. Nếu danh sách bắt đầu từ cửa xả, hãy đảo thứ tự các dòng.</translation>
    </message>
    <message>
        <source>The inflow there is not counted in any reach.</source>
        <translation>Lượng nước vào đó không được tính cho đoạn nào.</translation>
    </message>
    <message>
        <source>The two tables give the manhole %1 different positions.</source>
        <translation>Hai bảng cho giếng %1 hai vị trí khác nhau.</translation>
    </message>
    <message>
        <source>%1 of the manhole %2 is not used, since its reaches have levels of their own.</source>
        <translation>%1 của giếng %2 không được dùng, vì các đoạn của nó có cao độ riêng.</translation>
    </message>
    <message>
        <source>The table of manholes also gives this for %1. Give it in one table only.</source>
        <translation>Bảng giếng cũng cho giá trị này với %1. Chỉ ghi nó trong một bảng.</translation>
    </message>
    <message>
        <source>No reach starts or ends at these manholes, so they are not used: %1</source>
        <translation>Không có đoạn nào bắt đầu hay kết thúc ở các giếng sau, nên chúng không được dùng: %1</translation>
    </message>
    <message>
        <source>The manhole %1 is listed twice.</source>
        <translation>Giếng %1 được ghi hai lần.</translation>
    </message>
    <message>
        <source>The list has %1, which also needs %2. Add a column, or give it as an option.</source>
        <translation>Danh sách có %1, nên cũng cần %2. Hãy thêm một cột, hoặc cho nó bằng tùy chọn.</translation>
    </message>
    <message>
        <source>The list has no lengths. Add them, or the chainages or coordinates of the manholes.</source>
        <translation>Danh sách không có chiều dài. Hãy thêm chiều dài, hoặc cự ly cộng dồn hay tọa độ của các giếng.</translation>
    </message>
    <message>
        <source>The list has no ground levels and no invert levels. Add them, or give a table of manholes with --manhole-list.</source>
        <translation>Danh sách không có cao độ mặt đất và cao độ đáy. Hãy thêm chúng, hoặc cho bảng giếng bằng --manhole-list.</translation>
    </message>
    <message>
        <source>The manholes are %1 apart. The length of %2 was taken.</source>
        <translation>Hai giếng cách nhau %1. Chiều dài được lấy là %2.</translation>
    </message>
    <message>
        <source>The manholes are only %1 apart. Their coordinates may be in degrees, which cannot be used.</source>
        <translation>Hai giếng chỉ cách nhau %1. Có thể tọa độ tính bằng độ, loại này không dùng được.</translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Write the unit into each heading, or give the units once, as in --default-units &quot;%2&quot;.</source>
        <translation>Các cột sau không có đơn vị: %1. Hãy ghi đơn vị vào từng tiêu đề, hoặc cho các đơn vị một lần, như --default-units &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>Giếng</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>Cao độ mặt đất</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>Cao độ đáy</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Tọa độ đông</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Tọa độ bắc</translation>
    </message>
    <message>
        <source>Upstream easting</source>
        <translation>Tọa độ đông đầu</translation>
    </message>
    <message>
        <source>Upstream northing</source>
        <translation>Tọa độ bắc đầu</translation>
    </message>
    <message>
        <source>Upstream chainage</source>
        <translation>Cự ly cộng dồn đầu</translation>
    </message>
    <message>
        <source>Downstream easting</source>
        <translation>Tọa độ đông cuối</translation>
    </message>
    <message>
        <source>Downstream northing</source>
        <translation>Tọa độ bắc cuối</translation>
    </message>
    <message>
        <source>Downstream chainage</source>
        <translation>Cự ly cộng dồn cuối</translation>
    </message>
    <message>
        <source>Cumulative inflow</source>
        <translation>Tổng nhập lưu</translation>
    </message>
    <message>
        <source>Cumulative mean inflow</source>
        <translation>Tổng nhập lưu trung bình</translation>
    </message>
    <message>
        <source>Cumulative flow</source>
        <translation>Tổng lưu lượng</translation>
    </message>
    <message>
        <source>No row of the list uses it.</source>
        <translation>Không dòng nào của danh sách dùng đến nó.</translation>
    </message>
    <message>
        <source>The calculation has no such result to compare it with.</source>
        <translation>Phép tính không có kết quả tương ứng để so sánh.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since its heading does not say which end of the reach it is for.</source>
        <translation>Cột “%1” không được đọc, vì tiêu đề không cho biết nó thuộc đầu nào của đoạn cống.</translation>
    </message>
    <message>
        <source>Row %1 of the sheet “%2” is hidden or filtered out, and was read.</source>
        <translation>Dòng %1 của trang tính “%2” bị ẩn hoặc bị lọc, và vẫn được đọc.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was read.</source>
        <translation>Cột “%1” bị ẩn, và vẫn được đọc.</translation>
    </message>
    <message>
        <source>“%1” is a row of totals, so it is skipped.</source>
        <translation>“%1” là dòng cộng của các dòng khác, nên được bỏ qua.</translation>
    </message>
    <message>
        <source>These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING.</source>
        <translation>Không nhận ra các cột sau: %1. Hãy chỉ rõ từng cột bằng --column TIÊU_ĐỀ=TRƯỜNG hoặc --ignore TIÊU_ĐỀ.</translation>
    </message>
    <message>
        <source>It is summed over the lengths of the reaches, and takes no peak factor.</source>
        <translation>Được cộng dồn theo chiều dài các đoạn, không nhân hệ số không điều hòa.</translation>
    </message>
    <message>
        <source>Rules for pipes do not apply to an open channel.</source>
        <translation>Quy định cho cống không áp dụng cho kênh hở.</translation>
    </message>
    <message>
        <source>It only guides the choice of a size whose slope is not given.</source>
        <translation>Giá trị này chỉ dùng để chọn cỡ cống khi chưa cho độ dốc.</translation>
    </message>
    <message>
        <source>No other reach enters the upstream manhole.</source>
        <translation>Không có đoạn nào khác đổ vào giếng đầu.</translation>
    </message>
    <message>
        <source>It counts only for the last reach.</source>
        <translation>Giá trị này chỉ tính cho đoạn cuối.</translation>
    </message>
    <message>
        <source>Every row has a value of its own.</source>
        <translation>Dòng nào cũng có giá trị riêng.</translation>
    </message>
    <message>
        <source>This main needs no pump.</source>
        <translation>Tuyến ống này không cần bơm.</translation>
    </message>
    <message>
        <source>No surge is simulated.</source>
        <translation>Không mô phỏng nước va.</translation>
    </message>
    <message>
        <source>With a vessel, the pump is assumed to stop at once.</source>
        <translation>Khi có bình khí, bơm được coi là dừng ngay.</translation>
    </message>
    <message>
        <source>Infiltration per length</source>
        <translation>Lưu lượng thấm theo chiều dài</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>Nhập lưu trung bình</translation>
    </message>
    <message>
        <source>%1 is not used. %2</source>
        <translation>%1 không được dùng. %2</translation>
    </message>
    <message>
        <source>A part of the load may be missing. Add it, or remove the input that is not used.</source>
        <translation>Có thể thiếu một phần lưu lượng. Hãy bổ sung, hoặc xóa số liệu không được dùng.</translation>
    </message>
    <message>
        <source>It is used only together with %1.</source>
        <translation>Nó chỉ được tính cùng với %1.</translation>
    </message>
    <message>
        <source>%1 is given, and is used instead.</source>
        <translation>%1 đã được cho và được dùng thay.</translation>
    </message>
    <message>
        <source>Unused input</source>
        <translation>Số liệu không dùng</translation>
    </message>
    <message>
        <source>This rule needs a population. For a mean inflow alone, choose another rule or give %1.</source>
        <translation>Quy tắc này cần số dân. Nếu chỉ có nhập lưu trung bình, hãy chọn quy tắc khác hoặc cho %1.</translation>
    </message>
    <message>
        <source>It is added to the mean flow of the people, before the peak factor.</source>
        <translation>Được cộng vào lưu lượng trung bình của dân cư, trước khi nhân hệ số không điều hòa.</translation>
    </message>
    <message>
        <source>These design rules do not depend on it.</source>
        <translation>Quy định thiết kế này không phụ thuộc vào nó.</translation>
    </message>
    <message>
        <source>The roughness of this kind of sewer does not depend on it.</source>
        <translation>Độ nhám của loại cống này không phụ thuộc vào nó.</translation>
    </message>
    <message>
        <source>m³/s/m</source>
        <comment>unit</comment>
        <translation>m³/s/m</translation>
    </message>
    <message>
        <source>l/s/km</source>
        <comment>unit</comment>
        <translation>l/s/km</translation>
    </message>
    <message>
        <source>l/s/m</source>
        <comment>unit</comment>
        <translation>l/s/m</translation>
    </message>
    <message>
        <source>gpd/mi</source>
        <comment>unit</comment>
        <translation>gpd/mi</translation>
    </message>
    <message>
        <source>This kind of calculation has no file for other programs.</source>
        <translation>Loại tính toán này không có tệp cho chương trình khác.</translation>
    </message>
    <message>
        <source>Give a name that ends in one of: %1.</source>
        <translation>Hãy cho tên có một trong các phần mở rộng: %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Xuất…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Sổ làm việc Excel</translation>
    </message>
    <message>
        <source>Long section as DXF</source>
        <translation>Trắc dọc dạng DXF</translation>
    </message>
    <message>
        <source>Input file for SWMM</source>
        <translation>Tệp đầu vào cho SWMM</translation>
    </message>
    <message>
        <source>Redesign this reach</source>
        <translation>Tự thiết kế đoạn này</translation>
    </message>
    <message>
        <source>Export the line for CAD or SWMM…</source>
        <translation>Xuất tuyến cho CAD hoặc SWMM…</translation>
    </message>
    <message>
        <source>Input file for EPANET</source>
        <translation>Tệp đầu vào cho EPANET</translation>
    </message>
    <message>
        <source>Export the main for EPANET…</source>
        <translation>Xuất tuyến ống cho EPANET…</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Đặt lại thu phóng</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Sao chép biểu đồ</translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation>Lưu biểu đồ…</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Lăn chuột để thu phóng, kéo để di chuyển</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Hủy</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Lưu với tên khác</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Mở</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Mọi tệp</translation>
    </message>
    <message>
        <source>Enter this in another way</source>
        <translation>Nhập theo cách khác</translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation>Thêm phụ tùng…</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Phương pháp tính</translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation>Trị số thường dùng (Alt+↓)</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Đơn vị của %1</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Đang ghi các trang…</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>Không khởi động được máy in.</translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation>Ngôn ngữ của bảng tính</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Khổ giấy</translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation>Thiết lập bảng tính</translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation>Mọi bảng tính của dự án</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Chọn…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Hình ảnh</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Gỡ bỏ</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Theo cửa sổ</translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation>Bài tính này</translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation>Biểu đồ và bảng cần in</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Bảng mã</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Tự nhận biết</translation>
    </message>
    <message>
        <source>Standard for rows without one</source>
        <translation>Phương pháp cho dòng không ghi rõ</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Xem trước</translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation>Nhập danh sách ống</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Đang tính…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>%n dòng có lỗi sẽ bị bỏ qua:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>Nhập %n dòng</numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation>Loại ống riêng</translation>
    </message>
    <message>
        <source>New series</source>
        <translation>Loại ống mới</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Tên</translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation>Cỡ ống gọi theo</translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation>Nhấp vào một ô để mở thành bài tính.</translation>
    </message>
    <message>
        <source>Design table</source>
        <translation>Bảng tra</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Xem t&amp;rước khi in…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;In…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Xuất…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Sổ làm việc Excel</translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation>CSV với dấu chấm thập phân</translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation>CSV với dấu phẩy thập phân</translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation>Bố cục theo sách</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Chiều dọc</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Chiều ngang</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>Giá trị: %1</translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation>Các giá trị cách nhau bằng dấu chấm phẩy, hoặc khoảng dạng từ..đến..bước. Cỡ ống không cần bước.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Không có</translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation>Đáp số và vận tốc</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Các bài tính</translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation>&amp;Thêm bài tính</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Nhân bản</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>Đổ&amp;i tên</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>Chuyển &amp;lên</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>&amp;Chuyển xuống</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Xóa</translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation>Chọn đại lượng cần tìm rồi điền các trường còn lại. Kết quả cập nhật sau mỗi lần gõ phím.</translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation>Có thể gõ đơn vị cùng với số, như 425 m3/h hoặc 1:250. Các phím mũi tên tăng giảm trị số, còn Alt+↓ liệt kê các trị số thường dùng.</translation>
    </message>
    <message>
        <source>The button with two arrows lets you enter a value in another way, such as a pipe by its internal diameter, or a depth in place of a fill ratio.</source>
        <translation>Nút hai mũi tên cho phép nhập theo cách khác, như nhập ống theo đường kính trong, hoặc độ sâu thay cho độ đầy.</translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation>Tab chuyển giữa các ô nhập, F6 chuyển giữa các khung nhìn, Ctrl+Z hoàn tác mọi thay đổi.</translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation>Cách dùng cửa sổ</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Các trường</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Trợ giúp</translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation>Công cụ hỗ trợ thiết kế một đoạn cống hoặc một đường ống cấp nước. Kỹ sư ký bảng tính chịu trách nhiệm về bảng tính đó.</translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation>Các bản dịch do mô hình trí tuệ nhân tạo thực hiện, chưa được người bản ngữ hiệu đính.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Thanh công cụ</translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation>Không có kết quả để in. %1</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Đang dàn trang các bảng tính…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Tệp</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Chỉnh sửa</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>Tí&amp;nh toán</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Xem</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>&amp;Ví dụ</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>Cà&amp;i đặt</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Trợ &amp;giúp</translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation>&amp;Trợ giúp cho phần này</translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation>&amp;Giới thiệu Gradeline</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Dự án mới</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Mở…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Mở &amp;gần đây</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Lưu</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Lưu với &amp;tên khác…</translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation>&amp;Nhập danh sách ống…</translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation>Thiết lập &amp;bảng tính…</translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation>&amp;Xuất ra PDF…</translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation>T&amp;oàn bộ dự án</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>T&amp;hoát</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Hoàn tác</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Làm lại</translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation>&amp;Sao chép kết quả</translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation>&amp;Dán danh sách ống…</translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation>Loại ống &amp;riêng…</translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation>Bài tính &amp;sau</translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation>Bài tính t&amp;rước</translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation>&amp;Bảng tra…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Hiển thị</translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation>Khung nhìn &amp;sau</translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation>Khung nhìn t&amp;rước</translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation>Đến ô &amp;phương pháp tính</translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation>Đến ô &amp;cần tìm</translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation>Đến ô số đầu &amp;tiên</translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation>Từ &amp;sách</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Bài học</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>Đơn &amp;vị</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Ngôn ngữ</translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation>Định dạng &amp;số</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Dấu chấm thập phân (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Dấu phẩy thập phân (1,5)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Giao diện</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Theo hệ thống</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Sáng</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Tối</translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation>Dự án Gradeline</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Chưa đặt tên</translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation>Không sao lưu được phần việc chưa lưu để khôi phục. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Lưu các thay đổi của “%1”?</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation>Gradeline đã không được đóng đúng cách. Phần việc chưa lưu đã được khôi phục; hãy lưu để giữ lại.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Khung nhìn</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Thêm</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>tùy chọn</translation>
    </message>
    <message>
        <source>CSV files and workbooks</source>
        <translation>Tệp CSV và sổ làm việc</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Bỏ qua</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Chưa rõ</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>không đơn vị</translation>
    </message>
    <message>
        <source>Field of column %1</source>
        <translation>Trường của cột %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Đơn vị của cột %1</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Trang tính</translation>
    </message>
    <message>
        <source>Under each marked heading, choose its field or “Ignore”.</source>
        <translation>Dưới mỗi tiêu đề được đánh dấu, hãy chọn trường của nó hoặc “Bỏ qua”.</translation>
    </message>
    <message>
        <source>Not in the list, so taken by default: %1</source>
        <translation>Không có trong danh sách nên lấy mặc định: %1</translation>
    </message>
    <message>
        <source>Import from a file…</source>
        <translation>Nhập từ tệp…</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.</source>
        <translation>Phần mềm tự do theo Giấy phép GNU General Public License, phiên bản 3 trở lên, không có bất kỳ bảo đảm nào. Được làm bằng Qt, QCustomPlot, Boost, dxflib, libxlsxwriter và libzip.</translation>
    </message>
    <message>
        <source>Another window or program has saved “%1” since you opened it. Replacing the file would undo those changes.</source>
        <translation>Một cửa sổ hoặc chương trình khác đã lưu “%1” sau khi bạn mở. Thay thế tệp sẽ làm mất các thay đổi đó.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Lưu với tên khác…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Thay thế</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is back as an untitled project.</source>
        <translation>Gradeline đã không được đóng đúng cách. “%1” đã được lưu sau đó, nên phần việc chưa lưu được khôi phục thành dự án chưa đặt tên.</translation>
    </message>
    <message>
        <source>≠ marks a row with a value of its own that differs from the result. Point at the row to see both.</source>
        <translation>Dấu ≠ chỉ dòng có giá trị riêng khác với kết quả. Trỏ vào dòng đó để xem cả hai.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Sao chép</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Dán</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Điền xuống</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Xóa nội dung</translation>
    </message>
    <message>
        <source>Type, or paste two columns</source>
        <translation>Gõ hoặc dán hai cột</translation>
    </message>
    <message>
        <source>Print the working after the first page</source>
        <translation>In các bước tính sau trang đầu</translation>
    </message>
    <message>
        <source>The first page</source>
        <translation>Trang đầu</translation>
    </message>
    <message>
        <source>Give each size its internal diameter, or its outer diameter and wall. Columns can be pasted from a spreadsheet, and a CSV file has the same ones.</source>
        <translation>Nhập cho mỗi cỡ đường kính trong, hoặc đường kính ngoài và chiều dày thành. Có thể dán các cột từ bảng tính; tệp CSV cũng có các cột này.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Tạo mới</translation>
    </message>
    <message>
        <source>Enter it</source>
        <translation>Nhập</translation>
    </message>
    <message>
        <source>No check fails after this change.</source>
        <translation>Sau thay đổi này không còn kiểm tra nào không đạt.</translation>
    </message>
    <message>
        <source>This corrects some of the failed checks.</source>
        <translation>Thay đổi này khắc phục một số kiểm tra không đạt.</translation>
    </message>
    <message>
        <source>Worked example</source>
        <translation>Ví dụ tính</translation>
    </message>
    <message>
        <source>The inputs are no longer those of the book.</source>
        <translation>Số liệu không còn giống trong sách.</translation>
    </message>
    <message>
        <source>There is no printed figure to compare with.</source>
        <translation>Không có số liệu in sẵn để so sánh.</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Trong sách</translation>
    </message>
    <message>
        <source>Back to the design</source>
        <translation>Trở lại thiết kế</translation>
    </message>
    <message>
        <source>Take this</source>
        <translation>Áp dụng</translation>
    </message>
    <message>
        <source>Fill the window (F11)</source>
        <translation>Phóng đầy cửa sổ (F11)</translation>
    </message>
    <message>
        <source>Click or drag to try another point. The design stays as it is.</source>
        <translation>Nhấp hoặc kéo để thử điểm khác. Thiết kế vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>Click a row to try it. The design stays as it is.</source>
        <translation>Nhấp vào một dòng để thử. Thiết kế vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or + and − zoom, Shift with the arrow keys pans, and 0 resets.</source>
        <translation>Trên biểu đồ, nhấp, kéo hoặc phím mũi tên để thử điểm khác, Enter để áp dụng. Con lăn hoặc + và − để thu phóng, Shift cùng phím mũi tên để dịch, 0 để đặt lại.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Bài học</translation>
    </message>
    <message>
        <source>Lesson, step %1 of %2</source>
        <translation>Bài học, bước %1/%2</translation>
    </message>
    <message>
        <source>Your prediction: %1</source>
        <translation>Dự đoán của bạn: %1</translation>
    </message>
    <message>
        <source>Now try it. %1</source>
        <translation>Hãy thử xem. %1</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Làm mẫu</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Đúng rồi.</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Chưa đúng. Đáp án: %1</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Bước tiếp theo</translation>
    </message>
    <message>
        <source>You have finished this lesson.</source>
        <translation>Bạn đã học xong bài này.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Tiếp theo: %1</translation>
    </message>
    <message>
        <source>New calculations now follow this country. Those that you have stay as they are.</source>
        <translation>Các tính toán mới sẽ theo quốc gia này. Các tính toán đã có vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Học</translation>
    </message>
    <message>
        <source>Sheet…</source>
        <translation>Bảng tính…</translation>
    </message>
    <message>
        <source>Export the &amp;table of pipes…</source>
        <translation>Xuất &amp;bảng các ống…</translation>
    </message>
    <message>
        <source>Let the view fill the &amp;window</source>
        <translation>Phóng đầy cửa &amp;sổ</translation>
    </message>
    <message>
        <source>&amp;Country</source>
        <translation>&amp;Quốc gia</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>Quốc gia: %1</translation>
    </message>
    <message>
        <source>The country sets the method, rules, pipes, units and paper of new calculations.</source>
        <translation>Quốc gia quyết định phương pháp, quy phạm, loại ống, đơn vị và khổ giấy của các tính toán mới.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Đã ghi: %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Nhập…</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Chèn hàng</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Xóa hàng</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Bỏ cố định</translation>
    </message>
    <message>
        <source>Redesign the size, slope and inverts of the selected rows</source>
        <translation>Thiết kế lại cỡ, độ dốc và cao độ đáy của các hàng đã chọn</translation>
    </message>
    <message>
        <source>Blue values are designed. Type over one to pin it; Delete releases it.</source>
        <translation>Số màu xanh được tự tính. Gõ đè để cố định; phím Delete để bỏ.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Xuất…</translation>
    </message>
    <message>
        <source>Start of the long section</source>
        <translation>Điểm đầu của trắc dọc</translation>
    </message>
    <message>
        <source>Drag an invert to pin it; a double click releases it.</source>
        <translation>Kéo đáy cống để cố định; nhấp đúp để bỏ.</translation>
    </message>
    <message>
        <source>Type or paste distances and levels</source>
        <translation>Nhập hoặc dán khoảng cách và cao độ</translation>
    </message>
    <message>
        <source>Drag a point of the pipe to try it there. The design stays as it is.</source>
        <translation>Kéo một điểm của ống để thử vị trí khác. Thiết kế vẫn giữ nguyên.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Thời gian</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Tạm dừng</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Chạy</translation>
    </message>
    <message>
        <source>Head against time</source>
        <translation>Cột áp theo thời gian</translation>
    </message>
    <message>
        <source>Click a place along the main to see its head against time.</source>
        <translation>Nhấp vào một vị trí trên tuyến để xem cột áp tại đó theo thời gian.</translation>
    </message>
    <message>
        <source>The table has no place for the pasted columns that start with: %1</source>
        <translation>Bảng không có chỗ cho các cột được dán bắt đầu bằng: %1</translation>
    </message>
    <message>
        <source>Paste the other columns</source>
        <translation>Dán các cột còn lại</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Giữ nguyên các số</translation>
    </message>
    <message>
        <source>The points were converted. Take the former numbers in the new unit instead.</source>
        <translation>Các điểm đã được quy đổi. Thay vào đó, lấy các số cũ theo đơn vị mới.</translation>
    </message>
    <message>
        <source>Table of manholes</source>
        <translation>Bảng giếng</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Giếng</translation>
    </message>
    <message>
        <source>Import reaches</source>
        <translation>Nhập các đoạn cống</translation>
    </message>
    <message>
        <source>None</source>
        <comment>table of manholes</comment>
        <translation>Không có</translation>
    </message>
    <message>
        <source>From another file…</source>
        <translation>Từ tệp khác…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Bỏ qua</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… và %n mục nữa.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Choose it under each heading.</source>
        <translation>Các cột sau không có đơn vị: %1. Hãy chọn đơn vị dưới từng tiêu đề.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>Không đọc được %n dòng. Hãy sửa danh sách, hoặc bỏ qua cột đó:</numerusform>
        </translation>
    </message>
    <message>
        <source>Use my usual units: %1</source>
        <translation>Dùng các đơn vị thường dùng: %1</translation>
    </message>
    <message>
        <source>As the country and language</source>
        <translation>Theo quốc gia và ngôn ngữ</translation>
    </message>
    <message>
        <source>Present reaches</source>
        <translation>Các đoạn hiện có</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Thay thế</translation>
    </message>
    <message>
        <source>Keep them, and add these rows</source>
        <translation>Giữ lại và thêm các dòng này</translation>
    </message>
</context>
</TS>
