// Reads inputs as tab-separated lines. Prints the median nanoseconds for each, then the texts.

#![allow(dead_code)]
use std::{hint::black_box, io, time::Instant};

#[derive(Debug)]
struct Address<'a> {
    city: &'a str,
    zip: u32,
}

#[derive(Debug)]
struct Order<'a> {
    id: u32,
    customer: &'a str,
    email: &'a str,
    total: f64,
    tags: Vec<&'a str>,
    address: Address<'a>,
}

fn report<Input>(inputs: Vec<Input>, format: impl Fn(&Input) -> String) {
    let round = |_| {
        let start = Instant::now();
        for input in &inputs {
            black_box(format(black_box(input)));
        }
        start.elapsed().as_nanos()
    };
    let mut times: Vec<u128> = (0..51).map(round).collect();
    times.sort();
    println!("{}", times[times.len() / 2] as f64 / inputs.len() as f64);
    for input in &inputs {
        println!("{}", format(input));
    }
}

fn main() {
    let text = io::read_to_string(io::stdin()).unwrap();
    let lines = text.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    if std::env::args().nth(1).unwrap() == "row" {
        let rows = lines.map(|f| (f[0], f[1].parse::<f64>().unwrap(), f[2].parse::<u32>().unwrap()));
        report(rows.collect(), |(name, price, flags)| format!("{name:<18} {price:>10.2} {flags:#06x}"));
    } else {
        let orders = lines.map(|f| Order {
            id: f[0].parse().unwrap(),
            customer: f[1],
            email: f[2],
            total: f[3].parse().unwrap(),
            tags: f[4].split(',').collect(),
            address: Address { city: f[5], zip: f[6].parse().unwrap() },
        });
        report(orders.collect(), |order| format!("{order:?}"));
    }
}
