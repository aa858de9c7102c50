// Reads inputs as tab-separated lines. Prints their texts, or the mean nanoseconds that one takes.

#![allow(dead_code)]
use std::{hint::black_box, io, time::Instant};

const PASSES: usize = 3;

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
    if std::env::args().nth(2).unwrap() == "texts" {
        return inputs.iter().for_each(|input| println!("{}", format(input)));
    }
    let pass = || inputs.iter().for_each(|input| drop(black_box(format(black_box(input)))));
    // Warms the caches and the allocator.
    pass();
    let start = Instant::now();
    (0..PASSES).for_each(|_| pass());
    println!("{}", start.elapsed().as_nanos() as f64 / (PASSES * inputs.len()) as f64);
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
