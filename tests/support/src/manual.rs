//! Reads the tables and the examples of the manual.

/// The cells of the table whose first line starts with `header`.
pub fn table<'a, const N: usize>(page: &'a str, header: &str) -> Vec<[&'a str; N]> {
    let lines = page.lines().skip_while(|line| !line.starts_with(header)).skip(2);
    let cells = |line: &'a str| {
        let cells = line[1..line.len() - 1].split('|').map(|cell| cell.trim_matches([' ', '`']));
        cells.collect::<Vec<_>>().try_into().unwrap()
    };
    let rows: Vec<_> = lines.take_while(|line| line.starts_with('|')).map(cells).collect();
    assert!(rows.len() > 5);
    rows
}

/// The first block of code in `text` that opens with `fence`, such as `rust`.
pub fn code<'a>(text: &'a str, fence: &str) -> Option<&'a str> {
    Some(text.split_once(&format!("```{fence}"))?.1.split_once("```")?.0)
}
